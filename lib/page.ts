// As auto.ts, with the option `page`.
import { currentWindow } from './hosts/window.js';
import { install } from './index.js';

const window = currentWindow();
if (window) install(window, { page: true });
