// https://svgwg.org/svg2-draft/painting.html and geometry.html
import { formatNumber } from '../syntax/float.js';
import { ZERO_LENGTH, type Length } from '../syntax/length.js';
import { numberOrPercentageSyntax } from '../syntax/numbers.js';
import { parseWholePathData, pathDataSyntax, type PathData } from '../syntax/path-data.js';
import { parseColor } from './color.js';
import * as css from './property.js';
import { inherited, keyword, length, lengthOr, presentation, type Property } from './property.js';

const BLACK = 'rgb(0, 0, 0)';

const color: Property<string> = {
  initial: BLACK,
  parse: parseColor,
  compute: (value, _, parent) => (value === 'currentcolor' ? parent() : value),
  serialize: String,
};

function parsePaint(text: string): string | null {
  const plain = (word: string): string | null =>
    /^(none|context-(fill|stroke))$/i.test(word) ? word.toLowerCase() : parseColor(word);
  const [first = '', fallback, ...rest] = css.splitValue(text);
  const url = css.functionArgument('url', first);
  if (url === null) return plain(text);
  if (fallback === undefined) return css.serializeUrl(url);
  return rest.length || !plain(fallback) ? null : `${css.serializeUrl(url)} ${plain(fallback)}`;
}

const paint = (initial: string): Property<string> =>
  presentation(inherited<string>({ initial, parse: parsePaint, serialize: String }));

const ownColor = (initial: string): Property<string> =>
  presentation<string>({ initial, parse: parseColor, serialize: String });

const opacity: Property<number> = presentation({
  initial: 1,
  parse: (text) => numberOrPercentageSyntax.parse(text),
  compute: (value) => Math.max(0, Math.min(1, value)),
  serialize: formatNumber,
});

/** A URL, or the empty string for none. */
const reference: Property<string> = presentation({
  initial: '',
  parse: (text) => (text.toLowerCase() === 'none' ? '' : css.functionArgument('url', text)),
  serialize: (url) => (url ? css.serializeUrl(url) : 'none'),
});

const dashArray: Property<readonly Length[]> = {
  initial: [],
  parse(text, mode) {
    if (text.toLowerCase() === 'none') return [];
    const words = css.splitValue(text, /,/).flatMap((part) => (part ? css.splitValue(part) : ['']));
    return css.allOf(words.map((word) => css.parseLength(word, mode, { negative: false, unitless: true })));
  },
  compute: (lengths, sizes) => lengths.map((item) => css.computeLength(item, sizes)),
  serialize: (lengths) => lengths.map(css.serializeLength).join(', ') || 'none',
};

const pathData: Property<PathData> = {
  initial: [],
  parse(text) {
    if (text.toLowerCase() === 'none') return [];
    const data = /^path\(\s*["']/i.test(text) ? css.functionArgument('path', text) : null;
    return data === null ? null : parseWholePathData(data);
  },
  serialize: (data) => `path("${pathDataSyntax.serialize(data)}")`.replace('path("")', 'none'),
};

const coordinate = length(ZERO_LENGTH, { unitless: true });
const SIZE = { negative: false, unitless: true };
const FILL_RULES = 'nonzero evenodd';
const POINTER_EVENTS =
  'auto bounding-box visiblepainted visiblefill visiblestroke visible painted fill stroke all none';

export const PAINTING_PROPERTIES = {
  x: presentation(coordinate, 'rect image foreignObject use'),
  y: presentation(coordinate, 'rect image foreignObject use'),
  cx: presentation(coordinate, 'circle ellipse'),
  cy: presentation(coordinate, 'circle ellipse'),
  r: presentation(length(ZERO_LENGTH, SIZE), 'circle'),
  rx: presentation(lengthOr('auto', SIZE), 'rect ellipse'),
  ry: presentation(lengthOr('auto', SIZE), 'rect ellipse'),
  d: presentation(pathData, 'path'),
  color: presentation(inherited(color)),
  fill: paint(BLACK),
  'fill-opacity': inherited(opacity),
  'fill-rule': presentation(inherited(keyword(FILL_RULES))),
  stroke: paint('none'),
  'stroke-opacity': inherited(opacity),
  'stroke-width': presentation(inherited(length(css.px(1), SIZE))),
  'stroke-linecap': presentation(inherited(keyword('butt round square'))),
  'stroke-linejoin': presentation(inherited(keyword('miter round bevel'))),
  'stroke-miterlimit': presentation(inherited(css.number(4, 0))),
  'stroke-dasharray': presentation(inherited(dashArray)),
  'stroke-dashoffset': presentation(inherited(coordinate)),
  'vector-effect': presentation(keyword('none non-scaling-stroke')),
  'marker-start': inherited(reference),
  'marker-mid': inherited(reference),
  'marker-end': inherited(reference),
  'clip-rule': presentation(inherited(keyword(FILL_RULES))),
  'stop-color': ownColor(BLACK),
  'stop-opacity': opacity,
  'flood-color': ownColor(BLACK),
  'flood-opacity': opacity,
  'lighting-color': ownColor('rgb(255, 255, 255)'),
  opacity,
  visibility: presentation(inherited(keyword('visible hidden collapse'))),
  'pointer-events': presentation(inherited(keyword(POINTER_EVENTS))),
};
