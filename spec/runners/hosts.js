// Runs spec/dom, spec/page and spec/harm in every headless DOM, on each build that the host can load, each in a process of its own.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const RUNS = [
  ...['jsdom20', 'jsdom26', 'jsdom', 'jsdom31', 'happy-dom', 'linkedom', 'domino'].flatMap((host) =>
    // The last two run no scripts.
    ['install', 'page', 'harm', ...(/jsdom|happy-dom/.test(host) ? ['script'] : [])].map((way) => [host, way]),
  ),
  ['jsdom', 'legacy'],
];

function nodeFor(host) {
  if (host !== 'jsdom31' || parseInt(process.versions.node) >= 22) return process.execPath;
  if (!process.env.NODE_22) throw new Error('jsdom 31 needs Node 22. Run this with it, or put its path in NODE_22.');
  return process.env.NODE_22;
}

for (const [host, way] of RUNS) {
  process.stdout.write(`${way}, `);
  const { status } = spawnSync(nodeFor(host), [fileURLToPath(new URL('host.js', import.meta.url)), host, way], {
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}
