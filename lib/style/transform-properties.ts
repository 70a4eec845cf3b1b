// https://drafts.csswg.org/css-transforms-2/
import type { Matrix } from '../geometry/matrix.js';
import { createCssTransform, parseCssTransformList, type CssTransform } from '../syntax/css-transform.js';
import { kindOf, readDimension, serializeDimension, type Dimension } from '../syntax/dimension.js';
import type { Length } from '../syntax/length.js';
import { parseWhole } from '../syntax/scanner.js';
import { table } from '../syntax/syntax.js';
import type { UnitSizes } from '../syntax/units.js';
import * as css from './property.js';
import type { Property } from './property.js';

export type Transforms = readonly CssTransform[];

export const NO_TRANSFORMS: Transforms = [];

function computeTransforms(list: Transforms, sizes: UnitSizes): Transforms {
  const compute = (value: Dimension): Dimension =>
    kindOf(value) === 'length' ? css.computeLength(value, sizes) : value;
  return list.length ? list.map(({ name, values }) => ({ name, values: values.map(compute) })) : NO_TRANSFORMS;
}

/** The attribute has a grammar of its own, and gives a matrix. The computed text needs a box, so layout writes it. */
const transform: Property<Transforms | Matrix> = {
  initial: NO_TRANSFORMS,
  attribute: true,
  parse: parseCssTransformList,
  compute: (value, sizes) => ('a' in value ? value : computeTransforms(value, sizes)),
  serialize: () => 'none',
};

const AXES = table({ x: '1 0 0', y: '0 1 0', z: '0 0 1' });

/** `translate`, `rotate` and `scale`, each as the one function that it stands for. */
function individual(functionFor: (count: number) => string): Property<Transforms> {
  return {
    initial: NO_TRANSFORMS,
    parse(text) {
      if (text.toLowerCase() === 'none') return NO_TRANSFORMS;
      const words = css.splitValue(text).flatMap((word) => AXES[word.toLowerCase()]?.split(' ') ?? word);
      const values = css.allOf(words.map((word) => parseWhole(word, readDimension)));
      // The angle may come before its axis.
      values?.sort((a, b) => Number(kindOf(a) === 'angle') - Number(kindOf(b) === 'angle'));
      const parsed = values && createCssTransform(functionFor(values.length), values);
      return parsed && [parsed];
    },
    compute: computeTransforms,
    serialize: ([only]) => only?.values.map(serializeDimension).join(' ') ?? 'none',
  };
}

const POSITIONS = table({ left: 0, top: 0, center: 50, right: 100, bottom: 100 });

/** The empty list stands for the initial value, which is the center of a CSS box, and the origin in SVG. */
const origin: Property<readonly Length[]> = {
  initial: [],
  attribute: true,
  parse(text, mode) {
    const [first = '', second = 'center', depth = '0', ...rest] = css.splitValue(text.toLowerCase());
    const swapped = /^(top|bottom)$/.test(first) || /^(left|right)$/.test(second);
    const [x, y] = swapped ? [second, first] : [first, second];
    if (rest.length || /^(top|bottom)$/.test(x) || /^(left|right)$/.test(y)) return null;
    if (swapped && (POSITIONS[x] === undefined || POSITIONS[y] === undefined)) return null;
    const parse = (word: string): Length | null => {
      const value = POSITIONS[word];
      return value === undefined
        ? css.parseLength(word, mode === 'attribute' ? mode : 'standard')
        : { value, unit: '%' };
    };
    return css.parseLength(depth, mode) && css.allOf([parse(x), parse(y)]);
  },
  compute: (lengths, sizes) => lengths.map((length) => css.computeLength(length, sizes)),
  serialize: (lengths) => lengths.map(css.serializeLength).join(' ') || '0px 0px',
};

export const TRANSFORM_PROPERTIES = {
  transform,
  translate: individual((count) => (count === 3 ? 'translate3d' : 'translate')),
  rotate: individual((count) => (count === 4 ? 'rotate3d' : 'rotate')),
  scale: individual((count) => (count === 3 ? 'scale3d' : 'scale')),
  'transform-origin': origin,
  'transform-box': css.keyword('view-box fill-box stroke-box content-box border-box'),
};
