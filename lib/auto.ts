// Installs on the current global. Where that is no window, as in a test file with no DOM, it does nothing.
import type { HostWindow } from './dom/settings.js';
import { currentWindow } from './hosts/window.js';
import { install, type InstallOptions } from './index.js';

/** The classic script takes no arguments, so its tag or a global speaks for it. */
function optionsOf(window: HostWindow & { svgDomPolyfillOptions?: InstallOptions }): InstallOptions | undefined {
  const options = window.svgDomPolyfillOptions;
  return window.document.currentScript?.hasAttribute('data-page') ? { ...options, page: true } : options;
}

const window = currentWindow();
if (window) install(window, optionsOf(window));
