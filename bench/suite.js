// What the package adds to an ordinary React suite: the time of a whole run of one test file, from a fresh process.
// It needs the integrations, whose copy of the package it measures. The argument is the number of rounds.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { median, round, times } from './tools.js';

const ROUNDS = Number(process.argv[2] ?? 5);
const LEVELS = ['none', 'auto', 'page'];
const cwd = fileURLToPath(new URL('../examples/integrations', import.meta.url));

// Each runs the tests in its own process, or in a thread of that.
const RUNNERS = {
  jest: ['node_modules/jest/bin/jest.js', '--runInBand', '--config', 'react/jest.config.js'],
  vitest: ['node_modules/vitest/vitest.mjs', 'run', '--root', 'react', '--pool', 'threads'],
};

/** Processor time, which a busy machine disturbs less than it does the clock. */
const REPORT = `data:text/javascript,import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => { const { user, system } = process.cpuUsage(); console.log('used', user + system); })`;

function secondsOf(command, host, level) {
  const env = { ...process.env, HOSTS: host, LEVELS: level };
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT, ...command], { cwd, env });
  if (status !== 0) throw new Error(`${stdout}${stderr}`);
  return /used (\d+)\s*$/.exec(stdout)[1] / 1e6;
}

const rows = {};
for (const [runner, command] of Object.entries(RUNNERS)) {
  for (const host of ['jsdom', 'happy-dom']) {
    const rounds = times(ROUNDS, () => LEVELS.map((level) => secondsOf(command, host, level)));
    const [none, auto, page] = LEVELS.map((_, i) => median(rounds.map((seconds) => seconds[i])));
    const added = (seconds) => Math.round(100 * (seconds / none - 1)) || 0;
    rows[`${runner}, ${host}`] = {
      'no polyfill, s': round(none),
      '/auto, s': round(auto),
      '/page, s': round(page),
      '/auto adds, %': added(auto),
      '/page adds, %': added(page),
    };
  }
}
console.table(rows);
