import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { defineSpecs, PAGE } from './dom/index.js';

const { window } = new JSDOM(PAGE, { runScripts: 'outside-only' });
install(window);
defineSpecs(window);
