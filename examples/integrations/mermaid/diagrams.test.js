// Renders a diagram of every kind in jsdom, and holds it against the same diagram rendered in Chromium.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { JSDOM } from 'jsdom';
import { launchChromium } from '../../../spec/runners/chromium.js';
import { assertNear } from '../shared/assert-near.js';
import { CONFIG, mermaid, render, SCRIPT } from './render.js';

/** What Chromium gives. mermaid writes no viewBox for `info`. */
const VIEW_BOXES = {
  architecture: [-186, -166, 447.9, 462.9],
  block: [-5, -56.1, 242.1, 112.3],
  c4: [0, -70, 932, 877.5],
  class: [0, 0, 413.7, 604],
  'class-v2': [-8.0, 0.0, 243.9, 370.0],
  cynefin: [0, 0, 880, 680],
  er: [0, 0, 268.1, 557],
  'event-modeling': [-30, -30, 925, 470],
  flowchart: [0, 0, 1340.5, 240.3],
  'flowchart-elk': [0, 0, 236.9, 248],
  'flowchart-svg-labels': [0, 0, 266.3, 222.6],
  gantt: [0, 0, 1008, 220],
  'git-graph': [-109, -36.7, 367, 189.1],
  info: [],
  ishikawa: [-303.9, -39.1, 411.4, 578.1],
  journey: [0, -25, 900, 540],
  kanban: [90, -310, 425, 184],
  mindmap: [5, 5, 385.2, 425.2],
  packet: [0, 0, 1026, 141],
  pie: [0, 0, 693.5, 450],
  quadrant: [0, 0, 500, 500],
  radar: [0, 0, 700, 700],
  railroad: [0, 0, 384.5, 130],
  'railroad-abnf': [0, 0, 332.4, 150],
  'railroad-ebnf': [0, 0, 349.8, 210],
  'railroad-peg': [0, 0, 422.4, 170],
  requirement: [0, 0, 270.8, 386],
  sankey: [0, 0, 600, 400],
  sequence: [-50, -10, 658, 466],
  state: [0, 0, 463.4, 587],
  swimlane: [-99, -71, 700, 372.6],
  timeline: [95, -61, 995, 644.3],
  'tree-view': [-0.5, 0, 119.3, 162.1],
  treemap: [2, 27, 996, 371],
  venn: [0, 0, 800, 450],
  wardley: [0, 0, 900, 600],
  'xy-chart': [0, 0, 700, 500],
};

const sourceOf = (name) => readFileSync(new URL(`diagrams/${name}.mmd`, import.meta.url), 'utf8');

/** Runs in Chromium. Shows a picture, and gives its viewBox and the rectangle of each of its elements. */
function measure(text, type) {
  const svg = new DOMParser().parseFromString(text, type).querySelector('svg');
  document.body.replaceChildren(svg);
  const boxes = Array.from(svg.querySelectorAll('*'), (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height];
  });
  const viewBox = svg.getAttribute('viewBox')?.split(' ').map(Number) ?? [];
  svg.remove();
  return { viewBox, boxes };
}

describe('mermaid', () => {
  let browser, page;
  before(async () => {
    browser = await launchChromium();
    page = await browser.newPage();
    await page.setContent('<!doctype html>');
    await page.addScriptTag({ path: SCRIPT });
    await page.evaluate((config) => window.mermaid.initialize(config), CONFIG);
  });
  after(() => browser.close());

  it('knows no kind of diagram that is left out here', () => {
    const covered = Object.keys(VIEW_BOXES).map((name) => mermaid.detectType(sourceOf(name)));
    const left = Array.from(mermaid.getRegisteredDiagramsMetadata(), ({ id }) => id).filter(
      (id) => !covered.includes(id),
    );
    // These are mermaid's two error messages, and its older renderer of state diagrams.
    assert.deepEqual(left.sort(), ['---', 'error', 'state']);
  });

  for (const [name, viewBox] of Object.entries(VIEW_BOXES)) {
    it(`draws ${name} as in Chromium`, async () => {
      const file = await render(sourceOf(name));
      // jsdom's XML parser is stricter than Chromium's.
      assert.doesNotThrow(() => new JSDOM(file, { contentType: 'image/svg+xml' }));

      const { svg } = await page.evaluate((source) => window.mermaid.render('diagram', source), sourceOf(name));
      // mermaid itself writes a NaN into one colour.
      assert.deepEqual(file.match(/NaN|Infinity/g), svg.match(/NaN|Infinity/g));
      const theirs = await page.evaluate(measure, svg, 'text/html');
      const ours = await page.evaluate(measure, file, 'image/svg+xml');
      assertNear(theirs.viewBox, viewBox);
      assertNear(ours.viewBox, viewBox);
      assert.equal(ours.boxes.length, theirs.boxes.length);
      ours.boxes.forEach((box, i) => assertNear(box, theirs.boxes[i]));
    });
  }
});
