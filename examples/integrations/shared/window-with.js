import { readFileSync } from 'node:fs';
import { runInContext } from 'node:vm';
import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';

/** A window that has the polyfill, and has run the script of a library, by its path in node_modules. */
export function windowWith(script) {
  const dom = new JSDOM('<!doctype html><body style="margin:0">', {
    runScripts: 'outside-only',
    pretendToBeVisual: true,
  });
  const { window } = dom;
  install(window);
  // Some libraries use this, and jsdom has none.
  window.structuredClone = structuredClone;
  runInContext(readFileSync(new URL(`../node_modules/${script}`, import.meta.url), 'utf8'), dom.getInternalVMContext());
  return window;
}
