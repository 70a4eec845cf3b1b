const JSX = { jsc: { parser: { syntax: 'ecmascript', jsx: true }, transform: { react: { runtime: 'automatic' } } } };

export default {
  testEnvironment: 'jsdom',
  setupFiles: ['svg-dom-polyfill/page'],
  transform: {
    '\\.jsx$': ['@swc/jest', JSX],
    '\\.module\\.css$': ['jest-transform-css', { modules: true }],
    '\\.css$': 'jest-transform-css',
  },
  globalSetup: './build-tailwind.js',
  moduleNameMapper: { '/tailwind\\.css$': '<rootDir>/out/utilities.css' },
};
