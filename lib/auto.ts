// Installs on the current global. Where that is no window, as in a test file with no DOM, it does nothing.
import { currentWindow } from './hosts/window.js';
import { install } from './index.js';

const window = currentWindow();
if (window) install(window);
