import type { PageFeature } from './feature.js';

/** All that the option `page` installs, in order. */
export const FEATURES: readonly PageFeature[] = [];
