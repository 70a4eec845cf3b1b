import type { PageFeature } from './feature.js';
import { frameFeature } from './frames.js';

/** All that the option `page` installs, in order. */
export const FEATURES: readonly PageFeature[] = [frameFeature];
