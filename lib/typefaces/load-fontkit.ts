// Finds fontkit, which is an optional peer dependency. Node is reached with no import, so that this runs without it.
import type * as Fontkit from 'fontkit';
import type { Module } from 'node:module';

export const HOW_TO_GET_FONTKIT = 'Run `npm install --save-dev fontkit`, or `fontkit@2` before Node 20.19.';

const node: Partial<NodeJS.Process> = typeof process === 'object' ? process : {};
const fs = (node.getBuiltinModule?.('node:fs') ?? {}) as Record<string, unknown>;

/** What Node's loader calls. */
const READERS = ['readFileSync', 'realpathSync', 'openSync', 'fstatSync', 'readSync', 'closeSync'];
const currentReaders = (): object => Object.fromEntries(READERS.map((name) => [name, fs[name]]));
const readersAtSetUp = currentReaders();

/** A test's stub of `fs` must neither be called nor be believed. */
function withRealFiles<T>(read: () => T): T {
  const stubs = currentReaders();
  Object.assign(fs, readersAtSetUp);
  try {
    return read();
  } finally {
    Object.assign(fs, stubs);
  }
}

/**
 * By Node's own loader. Inside a test runner's sandbox fontkit does not load: version 3 is an ES module, which jest and
 * vitest's vmThreads cannot require, and version 2 needs globals that jsdom lacks.
 */
export function loadFontkit(from: string, fallback?: typeof Module): typeof Fontkit {
  const given = node.getBuiltinModule?.('node:module').Module ?? fallback!;
  // jest's is a subclass of Node's.
  const parent = Object.getPrototypeOf(given) as Partial<typeof Module>;
  const loader = parent.createRequire ? (parent as typeof Module) : given;
  return withRealFiles(() => loader.createRequire(from)('fontkit') as typeof Fontkit);
}
