import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { PAGE } from './dom/index.js';
import { createPage } from './dom/page.js';

/** The helpers of spec/dom, on a fresh jsdom window that has the polyfill. */
export function openPage(options) {
  const { window } = new JSDOM(PAGE);
  install(window, options);
  return createPage(window);
}
