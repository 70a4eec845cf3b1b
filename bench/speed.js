// The same work on this package in jsdom, on svgdom, and in Chromium's own DOM.
import { launchChromium } from '../spec/runners/chromium.js';
import { load } from '../spec/runners/integrations.js';
import { openDrawing, round } from './tools.js';
import { timeWork, WORK } from './work.js';

const paths = (await load('@svg-maps/world')).default.locations.map(({ path }) => path);
const { createSVGWindow } = await load('svgdom');

function inSvgdom(prepare, turn) {
  const { document } = createSVGWindow();
  try {
    return timeWork(document, document.documentElement, prepare, paths, turn);
  } catch {
    return NaN;
  }
}

function inJsdom(prepare, turn) {
  const { document } = openDrawing().window;
  return timeWork(document, document.body, prepare, paths, turn);
}

const browser = await launchChromium();
const page = await browser.newPage();
const inChromium = (prepare, turn) =>
  page.evaluate(`(${timeWork})(document, document.body, ${prepare}, ${JSON.stringify(paths)}, ${turn})`);

// A shared machine's speed drifts, so the three take turns, and the best turn of each counts.
const TURNS = 3;
const rows = {};
for (const [name, prepare] of Object.entries(WORK)) {
  const row = (rows[name] = {});
  for (let turn = 0; turn < TURNS; turn++) {
    for (const [column, time] of Object.entries({ ours: inJsdom, svgdom: inSvgdom, Chromium: inChromium })) {
      row[column] = Math.min(row[column] ?? Infinity, await time(prepare, turn));
    }
  }
}
await browser.close();

for (const row of Object.values(rows)) {
  Object.assign(row, { 'ours / svgdom': row.ours / row.svgdom, 'ours / Chromium': row.ours / row.Chromium });
}
function geometricMean(column) {
  const ratios = Object.values(rows)
    .map((row) => row[column])
    .filter(Number.isFinite);
  return [column, ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length)];
}
rows['geometric mean'] = Object.fromEntries(['ours / svgdom', 'ours / Chromium'].map(geometricMean));
for (const row of Object.values(rows)) {
  for (const key of Object.keys(row)) row[key] = Number.isNaN(row[key]) ? 'cannot' : round(row[key]);
}
console.log('Speed, in ms');
console.table(rows);
