import { RUNS } from './levels.js';

export default {
  test: {
    projects: RUNS.map(({ name, host, setupFiles }) => ({
      test: { name, environment: host, globals: true, setupFiles, testTimeout: 30_000 },
    })),
  },
};
