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
    { ...project('automock', 'jsdom', 'mocked.test.cjs'), automock: true },
    project('no DOM', 'node', 'no-dom.test.cjs'),
  ],
};
