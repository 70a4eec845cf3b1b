/** The set-up files of each level. LEVELS and HOSTS in the environment choose among them, as the benchmark does. */
const SET_UPS = { none: [], auto: ['svg-dom-polyfill/auto'], page: ['svg-dom-polyfill/page'] };

const chosen = (name, all) => process.env[name]?.split(',') ?? all;

export const RUNS = chosen('HOSTS', ['jsdom', 'happy-dom']).flatMap((host) =>
  chosen('LEVELS', Object.keys(SET_UPS)).map((level) => ({
    name: `${host}, ${level}`,
    host,
    setupFiles: SET_UPS[level],
  })),
);
