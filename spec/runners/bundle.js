import { fileURLToPath } from 'node:url';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { transform } from '@swc/core';
import { rollup } from 'rollup';

/** Specs as one classic script. In ES5 it takes chai from a global, since today's chai cannot be made ES5. */
export async function bundleSpecs({ es5 = false, entry = 'in-page.js' } = {}) {
  const input = fileURLToPath(new URL(entry, import.meta.url));
  const bundle = await rollup({ input, external: es5 ? ['chai'] : [], plugins: [nodeResolve()] });
  const [{ code }] = (await bundle.generate({ format: 'iife', globals: { chai: 'chai' } })).output;
  const jsc = { target: 'es5', loose: true, assumptions: { iterableIsArray: true } };
  return es5 ? (await transform(code, { jsc, isModule: false })).code : code;
}
