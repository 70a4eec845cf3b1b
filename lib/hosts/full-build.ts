export { legacyBuild as fullBuild } from './legacy-build.js';
