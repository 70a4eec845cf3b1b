import * as jsdom from 'jsdom';
import { defineHarmSpecs } from './harm/index.js';

defineHarmSpecs('jsdom', jsdom);
