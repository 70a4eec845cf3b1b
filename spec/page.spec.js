import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { PAGE } from './dom/index.js';
import { definePageSpecs } from './page/index.js';

const { window } = new JSDOM(PAGE, { runScripts: 'outside-only' });
install(window, { page: true });
definePageSpecs(window);
