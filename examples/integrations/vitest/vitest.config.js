const project = (environment, pool) => ({
  test: { name: `${environment}, ${pool}`, environment, pool, setupFiles: ['svg-dom-polyfill/auto'] },
});

export default {
  test: { projects: ['jsdom', 'happy-dom'].flatMap((host) => [project(host, 'forks'), project(host, 'vmThreads')]) },
};
