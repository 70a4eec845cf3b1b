import { fullBuild } from './hosts/full-build.js';
import { installBuild } from './hosts/install.js';
import { requireWindow } from './hosts/window.js';

/**
 * Gives a window the browser's SVG interfaces, and gives back a function that restores it.
 * A second call on the same window installs nothing again.
 */
export function install(window: object): () => void {
  return installBuild(requireWindow(window), fullBuild);
}
