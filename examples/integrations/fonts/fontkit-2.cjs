// Makes fontkit 2 answer to the name of fontkit 3.
require.cache[require.resolve('fontkit')] = { exports: require('fontkit2'), loaded: true };
