import { rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from '@swc/core';
import { dts } from 'rollup-plugin-dts';

/** The entry points for `import` and `require`. */
const INPUTS = { index: 'lib/index.ts', auto: 'lib/auto.ts', fonts: 'lib/fonts.ts' };

const EXTERNAL = ['fontkit', 'node:fs'];

/** These hold for lib/, and each spares the ES5 build a helper that would need Symbol. */
const ES5_ASSUMPTIONS = {
  iterableIsArray: true,
  noClassCalls: true,
  setComputedProperties: true,
  setSpreadProperties: true,
};

const typeScript = () => ({
  name: 'typescript',
  transform: (code, id) =>
    id.endsWith('.ts')
      ? transform(code, { filename: id, sourceMaps: true, jsc: { parser: { syntax: 'typescript' }, target: 'es2022' } })
      : null,
});

const minifiedES5 = () => ({
  name: 'es5',
  renderChunk: (code) =>
    transform(code, {
      isModule: false,
      sourceMaps: true,
      minify: true,
      jsc: {
        target: 'es5',
        loose: true,
        assumptions: ES5_ASSUMPTIONS,
        minify: { compress: { ecma: 5 }, mangle: true },
      },
    }),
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

const plugins = [nodeResolve({ extensions: ['.ts', '.js'] }), typeScript()];

function onwarn(warning) {
  throw new Error(warning.message);
}

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: INPUTS,
    output: {
      dir: 'dist',
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'shared-[name].cjs',
      sourcemap: true,
    },
    external: EXTERNAL,
    plugins: [...plugins, moduleFacades()],
  },
  { input: 'lib/auto.ts', output: { file: 'dist/svg-dom-polyfill.js', format: 'iife', sourcemap: true }, plugins },
  {
    input: 'lib/legacy.ts',
    output: { file: 'dist/svg-dom-polyfill.legacy.min.js', format: 'iife', sourcemap: true, plugins: [minifiedES5()] },
    plugins,
  },
  {
    input: INPUTS,
    output: { dir: 'dist', entryFileNames: '[name].d.cts', chunkFileNames: 'shared-[name].d.cts' },
    external: EXTERNAL,
    plugins: [dts()],
  },
].map((config) => ({ ...config, onwarn: (warning) => warning.code === 'EMPTY_BUNDLE' || onwarn(warning) }));
