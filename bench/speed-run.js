// Times one row of work.js in one DOM, and prints its rounds: speed-run.js (here | jsdom | svgdom) NAME
import { JSDOM } from 'jsdom';
import { load } from '../spec/runners/integrations.js';
import { timeRounds, WORK } from './work.js';

const [dom, name] = process.argv.slice(2);
const { markup, work, page = false } = WORK[name];

/** With these, the time is that of the host's own share of the work. */
function answerWithZeros({ document, Element }) {
  const zeros = () => ({ x: 0, y: 0, width: 0, height: 0 });
  const transform = { baseVal: { consolidate: zeros } };
  const measures = { getBBox: zeros, getScreenCTM: zeros, getPointAtLength: zeros, getBoundingClientRect: zeros };
  // A line is full at 40 characters, as it is in the others.
  function getComputedTextLength() {
    return this.textContent.length * 7.5;
  }
  Object.assign(Element.prototype, measures, { transform, getComputedTextLength });
  document.elementFromPoint = zeros;
}

const window = dom === 'svgdom' ? (await load('svgdom')).createHTMLWindow() : new JSDOM('<!doctype html>').window;
if (dom === 'jsdom') answerWithZeros(window);
if (dom === 'here') (await import('svg-dom-polyfill')).install(window, { page });
console.log(JSON.stringify(timeRounds(window.document, markup, work)));
