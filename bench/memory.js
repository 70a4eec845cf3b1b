// What measuring keeps, and what a closed window leaves. It needs `node --expose-gc`.
import { setTimeout as sleep } from 'node:timers/promises';
import { openDrawing, round, times } from './tools.js';

async function heap() {
  for (let i = 0; i < 3; i++) (await sleep(20), globalThis.gc());
  return process.memoryUsage().heapUsed;
}

const COUNT = 10_000;
const ELEMENTS = {
  circle: (i) => ({ cx: i, cy: 2, r: 3.5, transform: `rotate(${i}) translate(1 2)`, style: `stroke-width: ${i}` }),
  rect: (i) => ({ x: i, y: 2, width: 3, height: 4, transform: `translate(${i} 2)` }),
  text: (i) => ({ x: i, y: 2, 'font-size': 12 }),
};

// All stay open, since a window that is collected during a measurement would be taken off the result.
const drawings = Object.entries(ELEMENTS).map(([tag, attributes]) => {
  const { add } = openDrawing();
  const label = (i) => Object.assign(add(tag, attributes(i)), { textContent: `Label ${i}` });
  return times(COUNT, label);
});

const rows = {};
for (const elements of drawings) {
  const before = await heap();
  for (const element of elements) (element.getBBox(), element.getScreenCTM());
  const after = await heap();
  rows[`bytes kept for each measured ${elements[0].localName}`] = round((after - before) / elements.length);
}
drawings.length = 0;

const { document } = openDrawing({ page: true }).window;
document.body.innerHTML = times(COUNT, (i) => `<p>Row ${i}</p>`).join('');
const paragraphs = [...document.querySelectorAll('p')];
const beforeLayout = await heap();
for (const paragraph of paragraphs) paragraph.getBoundingClientRect();
rows['bytes kept for each laid-out paragraph'] = round(((await heap()) - beforeLayout) / paragraphs.length);

function useAndClose() {
  const { add, window } = openDrawing({ page: true });
  Object.assign(add('text'), { textContent: 'Label' }).getBBox();
  add('g', { transform: 'scale(2)' }).transform.baseVal.consolidate();
  window.close();
  return new WeakRef(window.HTMLElement);
}

const references = [];
let before;
for (let i = 0; i < 1050; i++) {
  if (i === 50) before = await heap();
  references.push(useAndClose());
  if (i % 10 === 0) await sleep(0);
}
rows['KB more after 1,000 closed windows'] = round(((await heap()) - before) / 1024);
rows['closed windows that are still reachable'] = references.filter((reference) => reference.deref()).length;
console.log('Memory');
console.table(rows);
