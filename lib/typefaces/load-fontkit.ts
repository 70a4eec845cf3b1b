import type * as Fontkit from 'fontkit';
import { Module } from 'node:module';

function nodeLoader(): Pick<typeof Module, 'createRequire'> {
  const given = process.getBuiltinModule?.('node:module').Module ?? Module;
  // jest's is a subclass of Node's.
  const parent = Object.getPrototypeOf(given) as Partial<typeof Module>;
  return parent.createRequire ? (parent as typeof Module) : given;
}

/**
 * By Node's own loader. Inside a test runner's sandbox fontkit does not load: version 3 is an ES module, which jest and
 * vitest's vmThreads cannot require, and version 2 needs globals that jsdom lacks.
 */
export function loadFontkit(): typeof Fontkit {
  try {
    return nodeLoader().createRequire(__filename)('fontkit') as typeof Fontkit;
  } catch (cause) {
    const advice = 'Run `npm install --save-dev fontkit`, or `fontkit@2` before Node 20.19.';
    throw new Error(`svg-dom-polyfill: loadFont() cannot load fontkit. ${advice}`, { cause });
  }
}
