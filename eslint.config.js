import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of lib/, and those that each may import. Imports point one way: rollup refuses a cycle of files. */
const BASE = ['syntax', 'geometry', 'dom'];
const STYLED = [...BASE, 'resources', 'typefaces', 'style'];
const LAID_OUT = [...STYLED, 'scene', 'text', 'css-layout', 'svg-layout'];
const BOUND = ['generated', 'bindings', 'values'];
const LAYERS = {
  syntax: [],
  geometry: [],
  dom: ['syntax', 'geometry'],
  bindings: [...BASE, 'generated'],
  values: [...BASE, 'generated', 'bindings'],
  resources: BASE,
  typefaces: [...BASE, 'resources'],
  style: [...BASE, 'resources', 'typefaces'],
  scene: STYLED,
  text: [...STYLED, 'scene'],
  animation: [...STYLED, 'generated', 'bindings', 'scene'],
  'css-layout': [...STYLED, 'scene', 'text'],
  'svg-layout': [...STYLED, 'generated', 'scene', 'text', 'animation', 'css-layout'],
  'hit-testing': [...LAID_OUT, 'generated'],
  elements: [...LAID_OUT, ...BOUND, 'animation', 'hit-testing'],
  page: [...LAID_OUT, ...BOUND, 'hit-testing', 'elements'],
  queries: [...LAID_OUT, ...BOUND, 'elements'],
};

const FOLDERS = [...Object.keys(LAYERS), 'generated', 'hosts'];

const layerRules = Object.entries(LAYERS).map(([folder, allowed]) => ({
  files: [`lib/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `(^|/)\\.\\./(${FOLDERS.filter((other) => other !== folder && !allowed.includes(other)).join('|')})/`,
            message: `lib/${folder} may import only: ${allowed.join(', ') || 'itself'}.`,
          },
        ],
      },
    ],
  },
}));

export default [
  { ignores: ['dist', 'lib/generated', '**/out'] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { curly: ['error', 'multi-line'], eqeqeq: 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' },
  },
  {
    files: ['spec/**', 'examples/integrations/**'],
    languageOptions: { globals: { ...globals.mocha, ...globals.jest, ...globals.browser } },
  },
  ...typescript.configs.recommendedTypeChecked.map((config) => ({ ...config, files: ['**/*.ts'] })),
  {
    files: ['**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/only-throw-error': ['error', { allow: [{ from: 'file', name: 'Failure' }] }],
      // Taking functions off prototypes, to wrap them or to put them back, is what a polyfill does.
      '@typescript-eslint/unbound-method': 'off',
    },
  },
  ...layerRules,
];
