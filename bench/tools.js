import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';

export const times = (count, run) => Array.from({ length: count }, (_, i) => run(i));

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export const round = (number) => +number.toPrecision(3);

export function elapsed(run) {
  const start = performance.now();
  run();
  return performance.now() - start;
}

/** A fresh window with the polyfill, its one svg, and a function that appends an element. */
export function openDrawing(options) {
  const { window } = new JSDOM('<!doctype html><svg width="800" height="600"></svg>');
  install(window, options);
  const svg = window.document.querySelector('svg');
  function add(tag, attributes = {}, parent = svg) {
    const element = window.document.createElementNS(svg.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return parent.appendChild(element);
  }
  return { window, svg, add };
}
