import { canvasFeature } from './canvas/feature.js';
import { computedStyleFeature } from './computed-style.js';
import type { PageFeature } from './feature.js';
import { frameFeature } from './frames.js';
import { globalsFeature } from './globals/feature.js';
import { innerTextFeature } from './inner-text.js';
import { observersFeature } from './observers/feature.js';
import { resourcesFeature } from './resources/feature.js';
import { typeSelectorsFeature } from './type-selectors.js';
import { viewFeature } from './view/feature.js';

/** All that the option `page` installs, in order. */
export const FEATURES: readonly PageFeature[] = [
  frameFeature,
  viewFeature,
  computedStyleFeature,
  observersFeature,
  canvasFeature,
  globalsFeature,
  innerTextFeature,
  typeSelectorsFeature,
  resourcesFeature,
];
