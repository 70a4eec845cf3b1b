import { RUNS } from './levels.js';

const JSX = { jsc: { parser: { syntax: 'ecmascript', jsx: true }, transform: { react: { runtime: 'automatic' } } } };

export default {
  projects: RUNS.map(({ name, host, setupFiles }) => ({
    displayName: name,
    testEnvironment: host === 'jsdom' ? 'jsdom' : '@happy-dom/jest-environment',
    transform: { '\\.jsx$': ['@swc/jest', JSX] },
    setupFiles,
  })),
  testTimeout: 30_000,
};
