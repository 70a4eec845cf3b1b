// What cuts a box's outline, or paints it as a group. Both bear on what lies under a point.
// https://drafts.fxtf.org/css-masking/ and https://drafts.csswg.org/css-backgrounds/#corners
import { ZERO_LENGTH, type Length } from '../syntax/length.js';
import type { UnitSizes } from '../syntax/units.js';
import { parseBasicShape, parseRadii, splitRadii, type BasicShape } from './basic-shapes.js';
import * as css from './property.js';
import { keyword, presentation, type Property } from './property.js';
import type { Shorthand } from './shorthand.js';

export const CORNER_RADII = [
  'border-top-left-radius',
  'border-top-right-radius',
  'border-bottom-right-radius',
  'border-bottom-left-radius',
] as const;

const computeAll = <T extends Length | string>(values: readonly T[], sizes: UnitSizes): T[] =>
  values.map((value) => (typeof value === 'string' ? value : (css.computeLength(value, sizes) as T)));

/** Horizontal, then vertical. */
const radius: Property<readonly Length[]> = {
  initial: [ZERO_LENGTH, ZERO_LENGTH],
  parse(text, mode) {
    const [x = '', y = x, ...rest] = css.splitValue(text);
    return rest.length ? null : parseRadii([x, y], mode);
  },
  compute: computeAll,
  serialize: (lengths) => [...new Set(lengths.map(css.serializeLength))].join(' '),
};

/** It has a URL, or a shape or a box or both, or nothing. */
export interface ClipPath {
  readonly url?: string;
  readonly shape?: BasicShape;
  readonly box?: string;
  readonly text: string;
}

const NO_CLIP_PATH: ClipPath = { text: 'none' };

const clipPath: Property<ClipPath> = {
  initial: NO_CLIP_PATH,
  parse(text) {
    if (text.toLowerCase() === 'none') return NO_CLIP_PATH;
    const words = css.splitValue(text);
    const url = words.length === 1 ? css.functionArgument('url', text) : null;
    if (url !== null) return url ? { url, text: css.serializeUrl(url) } : NO_CLIP_PATH;
    const box = words.find((word) => /^(margin|border|padding|content|fill|stroke|view)-box$/i.test(word));
    const others = words.filter((word) => word !== box);
    const shape = others.length === 1 ? parseBasicShape(others[0]) : undefined;
    return shape === null || others.length > 1 || !text ? null : { shape, box: box?.toLowerCase(), text };
  },
  compute(value, sizes) {
    const { shape } = value;
    if (!shape) return value;
    const radii = shape.radii && computeAll(shape.radii, sizes);
    return { ...value, shape: { ...shape, values: computeAll(shape.values, sizes), radii } };
  },
  serialize: ({ text }) => text,
};

const clipEdge = css.lengthOr('auto');

/** Top, right, bottom and left, or nothing for `auto`. */
const clip: Property<readonly (Length | string)[]> = {
  initial: [],
  parse(text, mode) {
    if (text.toLowerCase() === 'auto') return [];
    const inside = css.functionArgument('rect', text) ?? '%';
    const words = css.splitValue(inside, inside.includes(',') ? /,/ : undefined);
    return words.length === 4 && !inside.includes('%')
      ? css.allOf(words.map((word) => clipEdge.parse(word, mode)))
      : null;
  },
  compute: computeAll,
  serialize: (edges) => (edges.length ? `rect(${edges.map(clipEdge.serialize).join(', ')})` : 'auto'),
};

const BLEND_MODES =
  'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion ' +
  'hue saturation color luminosity plus-lighter';

export const CLIPPING_PROPERTIES = {
  'border-top-left-radius': radius,
  'border-top-right-radius': radius,
  'border-bottom-right-radius': radius,
  'border-bottom-left-radius': radius,
  clip,
  'clip-path': presentation(clipPath),
  isolation: keyword('auto isolate'),
  'mix-blend-mode': keyword(BLEND_MODES),
};

export const CLIPPING_SHORTHANDS: Record<string, Shorthand> = {
  'border-radius': {
    longhands: CORNER_RADII,
    expand: (text) => splitRadii(text)?.map((corner) => corner.join(' ')) ?? null,
  },
};
