import { rmSync } from 'node:fs';
import { relative } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify, transform } from '@swc/core';
import { dts } from 'rollup-plugin-dts';

/** The entry points that share one copy of the library. */
const INPUTS = { index: 'lib/index.ts', auto: 'lib/auto.ts', page: 'lib/page.ts', fonts: 'lib/fonts.ts' };
const EXTERNAL = /^node:/;

/** Assigning fields is quicker than defining them. */
const CURRENT = { jsc: { target: 'es2022', transform: { useDefineForClassFields: false } } };

/** The assumptions hold for lib/, and each spares the build a helper. So does leaving `typeof` and `instanceof` alone. */
const ES5 = {
  env: { targets: 'ie 9', loose: true, exclude: ['transform-typeof-symbol', 'transform-instanceof'] },
  jsc: {
    loose: true,
    externalHelpers: true,
    assumptions: { iterableIsArray: true, noClassCalls: true, setComputedProperties: true, setSpreadProperties: true },
  },
};

const typeScript = (options) => ({
  name: 'typescript',
  transform: (code, id) =>
    id.endsWith('.ts') ? transform(code, { ...options, filename: id, sourceMaps: true }) : null,
});

const minified = () => ({
  name: 'minify',
  renderChunk: (code) => minify(code, { ecma: 5, sourceMap: true, compress: { passes: 3 }, mangle: true }),
});

/** `import` gets the very module that `require` gets, so that a process never holds two copies of our state. */
const moduleFacades = () => ({
  name: 'module-facades',
  generateBundle(_, bundle) {
    for (const { isEntry, name, exports } of Object.values(bundle)) {
      if (!isEntry) continue;
      const from = `'./${name}.cjs'`;
      const source = exports.length ? `export { ${exports.join(', ')} } from ${from};\n` : `import ${from};\n`;
      this.emitFile({ type: 'asset', fileName: `${name}.mjs`, source });
      this.emitFile({ type: 'asset', fileName: `${name}.d.mts`, source: `export * from ${from};\n` });
    }
  },
});

/** Two thirds of the code measures things. The rest is the base that this stands on, and the part that installs it. */
function chunkOf(id) {
  const path = relative('.', id).replaceAll('\\', '/');
  if (/^lib\/(dom|syntax|geometry|bindings|generated|typefaces\/typeface)\b/.test(path)) return 'base';
  return /^(node_modules|lib\/(style|scene|css-layout|svg-layout|hit-testing|text|animation|typefaces(?!\/(descriptors|\w+-fontkit))))\//.test(
    path,
  )
    ? 'engine'
    : undefined;
}

/**
 * Loads the engine when it is first used, which spares a test file that measures nothing. It is handed the base, since
 * after `jest.resetModules()` it would otherwise require a second copy. No line moves, so the source maps hold.
 */
const lazyEngine = () => ({
  name: 'lazy-engine',
  generateBundle(_, bundle) {
    function rewrite(chunk, pattern, replacement) {
      if (!pattern.test(chunk.code)) throw new Error(`${chunk.fileName} does not match ${pattern}`);
      chunk.code = chunk.code.replace(pattern, replacement);
    }
    const lazily = 'new Proxy({}, { get: (_, name) => (engine = $1(base, {}))[name] })';
    rewrite(bundle['shared-index.cjs'], /(?<=^var engine = )(require\(.*\))/m, lazily);
    rewrite(
      bundle['shared-engine.cjs'],
      /^var base = require.*$([^]*)^(?=\/\/# source)/m,
      'module.exports = (base, exports) => {$1return exports; };\n',
    );
  },
});

const resolver = nodeResolve({ extensions: ['.ts', '.js'] });
const modules = {
  dir: 'dist',
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: 'shared-[name].cjs',
  sourcemap: true,
};
const banner = '/*! svg-dom-polyfill, MIT. It holds code and data by others: see THIRD-PARTY-NOTICES.md. */';

const builds = [
  {
    input: INPUTS,
    output: { ...modules, manualChunks: chunkOf, hoistTransitiveImports: false },
    plugins: [resolver, typeScript(CURRENT), moduleFacades(), lazyEngine()],
  },
  {
    input: 'lib/auto.ts',
    output: { file: 'dist/svg-dom-polyfill.js', format: 'iife', sourcemap: true, banner },
    plugins: [resolver, typeScript(CURRENT)],
  },
  {
    input: 'lib/legacy.ts',
    output: [
      { file: 'dist/svg-dom-polyfill.legacy.min.js', format: 'iife', sourcemap: true, plugins: [minified()] },
      { ...modules, plugins: [moduleFacades()] },
    ],
    plugins: [resolver, typeScript(ES5)],
  },
  {
    input: { ...INPUTS, legacy: 'lib/legacy.ts' },
    output: {
      dir: 'dist',
      entryFileNames: '[name].d.cts',
      chunkFileNames: 'shared-[name].d.cts',
      banner: '/// <reference lib="dom" />',
    },
    plugins: [dts()],
  },
];

/** Every warning stops the build, and so does a cycle of imports. The entries that export nothing have empty types. */
function onwarn({ code, message }) {
  if (code !== 'EMPTY_BUNDLE') throw new Error(message);
}

rmSync('dist', { recursive: true, force: true });

export default builds.map((build) => ({ ...build, external: EXTERNAL, onwarn }));
