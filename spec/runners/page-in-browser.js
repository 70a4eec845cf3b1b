// The entry point of the bundle that runs spec/page in a browser, after mocha's own script.
import { definePageSpecs } from '../page/index.js';
import { collector } from './collect.js';

mocha.setup({ ui: 'bdd', reporter: collector((results) => window.report(JSON.stringify(results))) });
definePageSpecs(window);
window.addEventListener('load', () => setTimeout(() => mocha.run(), 0));
