import * as jsdom from 'jsdom';
import { openWindow } from '../runners/windows.js';
import { defineStalenessSpecs } from './staleness.js';

defineStalenessSpecs(() => openWindow('jsdom', jsdom));
