export default { test: { environment: 'jsdom', globals: true, css: true, setupFiles: ['svg-dom-polyfill/page'] } };
