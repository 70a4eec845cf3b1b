const project = (environment) => ({
  test: { name: environment, environment, globals: true, setupFiles: ['svg-dom-polyfill/page'] },
});

export default { test: { projects: ['jsdom', 'happy-dom'].map(project) } };
