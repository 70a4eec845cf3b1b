// The same work here in jsdom, in jsdom alone, in svgdom and in Chromium: speed.js [a part of a row's name]
// A test file is a fresh process, so every figure comes from fresh processes, or from fresh tabs.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../spec/runners/chromium.js';
import { median, round } from './tools.js';
import { timeRounds, WORK } from './work.js';

const RUNS = 3;

function inProcess(dom, name) {
  const script = fileURLToPath(new URL('speed-run.js', import.meta.url));
  const { status, stdout } = spawnSync(process.execPath, [script, dom, name], { encoding: 'utf8', timeout: 20_000 });
  return status === 0 ? JSON.parse(stdout) : [NaN, NaN, NaN];
}

const browser = await launchChromium();

async function inChromium(_, name) {
  const tab = await browser.newPage();
  await tab.setContent('<!doctype html>');
  const times = await tab.evaluate(
    `(${timeRounds})(document, ${JSON.stringify(WORK[name].markup)}, { ${WORK[name].work} }.work)`,
  );
  await tab.close();
  return times;
}

const rows = {};
for (const name of Object.keys(WORK).filter((each) => each.includes(process.argv[2] ?? ''))) {
  const runs = { here: [], jsdom: [], Chromium: [], svgdom: WORK[name].page ? [[NaN]] : [inProcess('svgdom', name)] };
  // A shared machine's speed drifts, so they take turns.
  for (let run = 0; run < RUNS; run++) {
    for (const dom of ['here', 'jsdom', 'Chromium']) {
      runs[dom].push(await (dom === 'Chromium' ? inChromium : inProcess)(dom, name));
    }
  }
  const typical = (dom) => median(runs[dom].map(median));
  const first = (dom) => median(runs[dom].map(([time]) => time));
  const row = {
    ...Object.fromEntries(Object.keys(runs).map((dom) => [dom, typical(dom)])),
    'added / Chromium': (typical('here') - typical('jsdom')) / typical('Chromium'),
    'first round here': first('here'),
    'first in jsdom': first('jsdom'),
    'first in Chromium': first('Chromium'),
  };
  rows[name] = Object.fromEntries(
    Object.entries(row).map(([key, value]) => [key, Number.isNaN(value) ? '-' : round(value)]),
  );
}
await browser.close();
console.log('Speed, in ms');
console.table(rows);
