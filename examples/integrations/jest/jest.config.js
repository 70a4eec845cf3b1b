const project = (name, testEnvironment, file) => ({
  displayName: name,
  testEnvironment,
  testMatch: [`<rootDir>/${file}`],
  setupFiles: ['svg-dom-polyfill/auto'],
});

export default {
  projects: [
    project('jsdom', 'jsdom', 'svg.test.cjs'),
    project('happy-dom', '@happy-dom/jest-environment', 'svg.test.cjs'),
    project('no DOM', 'node', 'no-dom.test.cjs'),
  ],
};
