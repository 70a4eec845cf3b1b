// The entry point of the bundle that runs spec/dom in a browser, after mocha's own script.
import { defineSpecs } from '../dom/index.js';
import { collector } from './collect.js';

mocha.setup({ ui: 'bdd', reporter: collector((results) => window.report(JSON.stringify(results))) });
defineSpecs(window);
if (window.legacyBundle) mocha.grep(/^layout:/).invert();
window.addEventListener('load', () => setTimeout(() => mocha.run(), 0));
