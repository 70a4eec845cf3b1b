import { fullBuild } from './hosts/full-build.js';
import { installBuild } from './hosts/install.js';
import { checkOptions, type InstallOptions } from './hosts/options.js';
import { requireWindow } from './hosts/window.js';

export type { InstallOptions } from './hosts/options.js';
export {
  canOverlay,
  getCoordinateReferenceSystem,
  getImageTransform,
  getIntrinsicSize,
  resolveUnits,
} from './queries/queries.js';

/**
 * Gives a window the browser's SVG interfaces, and gives back a function that restores it.
 * A second call on the same window installs nothing again, and changes the options that it names.
 */
export function install(window: object, options?: InstallOptions): () => void {
  return installBuild(requireWindow(window), fullBuild, options === undefined ? undefined : checkOptions(options));
}
