import { rmSync } from 'node:fs';
import { relative } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { minify, transform } from '@swc/core';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';

/** The entry points that share one copy of the library. */
const INPUTS = { index: 'lib/index.ts', auto: 'lib/auto.ts', page: 'lib/page.ts', fonts: 'lib/fonts.ts' };
const EXTERNAL = /^node:/;

/** Assigning fields is quicker than defining them. Text in ASCII is safe from a page's encoding. */
const CURRENT = {
  jsc: { target: 'es2022', transform: { useDefineForClassFields: false }, output: { charset: 'ascii' } },
};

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

/** The chunk of a file, by the first pattern that its path matches. What matches none installs the package. */
const CHUNKS = {
  base: /^lib\/(dom|syntax|geometry|bindings|generated|scene\/changes|svg-layout\/host-box|typefaces\/(typeface|load-fontkit))\b/,
  'font-files': /^lib\/typefaces\/(descriptors|font-file|from-fontkit)\b/,
  engine:
    /node_modules\/|^\0|^lib\/(style|scene|resources|css-layout|svg-layout|hit-testing|text|animation|typefaces|elements(?=\/measurement))\//,
};

function chunkOf(id) {
  const path = id.startsWith('\0') ? id : relative('.', id).replaceAll('\\', '/');
  return Object.keys(CHUNKS).find((name) => CHUNKS[name].test(path));
}

/**
 * Every file is read at set-up, since a test may stub `fs` or mock modules later. But the engine is evaluated only when
 * it is first used, which spares a test file that measures nothing. No line moves, so the source maps hold.
 */
const lazyEngine = () => ({
  name: 'lazy-engine',
  generateBundle(_, bundle) {
    const engine = bundle['shared-engine.cjs'];
    const [, imports, body, map] = engine.code.match(
      /^('use strict';\s+(?:.*require\(.*\n)+)([^]*)^(\/\/# source[^]*)/m,
    );
    engine.code = `${imports}let done; const run = (exports) => {${body}return exports; }; module.exports = () => (done ??= run({}));\n${map}`;
    for (const chunk of Object.values(bundle).filter(({ imports }) => imports?.includes(engine.fileName))) {
      chunk.code = chunk.code.replace(
        /^var (\w+) = (require\('.\/shared-engine.cjs'\))/m,
        'var $1 = ((evaluate) => new Proxy({}, { get: (_, name) => ($1 = evaluate())[name] }))($2)',
      );
    }
  },
});

const resolver = nodeResolve({ extensions: ['.ts', '.js'] });

/** `linebreak` inflates its tables as it is evaluated. That waits for the first word that needs them. */
const lazyLineBreaker = () => ({
  name: 'lazy-line-breaker',
  resolveId: (id) => (id === 'linebreak' ? '\0linebreak' : null),
  async load(id) {
    if (id !== '\0linebreak') return null;
    const bundle = await rollup({ input: 'node_modules/linebreak/src/linebreaker.js', plugins: [nodeResolve()] });
    const { output } = await bundle.generate({ format: 'iife', name: 'library' });
    return `let loaded; const load = () => { ${output[0].code} return library; };
      export function LineBreaker(text) { return new (loaded ??= load()).LineBreaker(text); }`;
  },
});

/** Libraries have local variables named `exports`, for which tools would take the classic script for a CommonJS module. */
const unlikeCommonJs = () => ({
  name: 'unlike-commonjs',
  renderChunk: (code) => ({ code: code.replace(/\bexports\b/g, 'members'), map: null }),
});

const libraries = () => [lazyLineBreaker(), resolver, commonjs({ include: /node_modules/ })];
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
    plugins: [...libraries(), typeScript(CURRENT), moduleFacades(), lazyEngine()],
  },
  {
    input: 'lib/auto.ts',
    output: { file: 'dist/svg-dom-polyfill.js', format: 'iife', sourcemap: true, banner },
    plugins: [...libraries(), typeScript(CURRENT), unlikeCommonJs()],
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

/** A warning about our own files stops the build, as a cycle of imports does. An entry with no exports has empty types. */
function onwarn({ code, message, id, ids = [id] }) {
  if (code !== 'EMPTY_BUNDLE' && !ids.every((file) => file?.includes('node_modules'))) throw new Error(message);
}

rmSync('dist', { recursive: true, force: true });

export default builds.map((build) => ({ ...build, external: EXTERNAL, onwarn }));
