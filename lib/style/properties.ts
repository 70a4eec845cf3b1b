// Every property that the cascade knows. Declarations of the others are dropped as they are parsed.
import { table } from '../syntax/syntax.js';
import { ALIGNMENT_PROPERTIES } from './alignment-properties.js';
import { BOX_PROPERTIES } from './box-properties.js';
import { CONTAINER_PROPERTIES } from './container-properties.js';
import { CONTENT_PROPERTIES } from './content-properties.js';
import { FLEX_PROPERTIES } from './flex-properties.js';
import { FONT_VARIANT_PROPERTIES } from './font-variant-properties.js';
import { GRID_PROPERTIES } from './grid-properties.js';
import { INLINE_PROPERTIES } from './inline-properties.js';
import { PAINTING_PROPERTIES } from './painting-properties.js';
import type { Property } from './property.js';
import { SCROLL_PROPERTIES } from './scroll-properties.js';
import { CLIPPING_PROPERTIES } from './clipping-properties.js';
import { CONTROL_PROPERTIES } from './control-properties.js';
import { TABLE_PROPERTIES } from './table-properties.js';
import { TEXT_PROPERTIES } from './text-properties.js';
import { TRANSFORM_PROPERTIES } from './transform-properties.js';

const ALL = {
  ...ALIGNMENT_PROPERTIES,
  ...BOX_PROPERTIES,
  ...CONTAINER_PROPERTIES,
  ...CONTENT_PROPERTIES,
  ...FLEX_PROPERTIES,
  ...GRID_PROPERTIES,
  ...INLINE_PROPERTIES,
  ...PAINTING_PROPERTIES,
  ...SCROLL_PROPERTIES,
  ...CLIPPING_PROPERTIES,
  ...CONTROL_PROPERTIES,
  ...TABLE_PROPERTIES,
  ...FONT_VARIANT_PROPERTIES,
  ...TEXT_PROPERTIES,
  ...TRANSFORM_PROPERTIES,
};

export type PropertyName = keyof typeof ALL;

export type ValueOf<Name extends PropertyName> = (typeof ALL)[Name]['initial'];

export const PROPERTIES = table<Property<unknown>>(ALL);

export const isPropertyName = (name: string): name is PropertyName => name in PROPERTIES;
