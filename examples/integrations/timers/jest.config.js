const project = (testEnvironment) => ({
  displayName: testEnvironment,
  testEnvironment,
  testMatch: ['<rootDir>/*.test.cjs'],
  setupFiles: ['svg-dom-polyfill/page'],
});

export default { projects: ['jsdom', '@happy-dom/jest-environment'].map(project) };
