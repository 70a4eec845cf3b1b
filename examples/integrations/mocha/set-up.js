import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';

const { window } = new JSDOM();
install(window);
Object.assign(globalThis, { window, document: window.document });
