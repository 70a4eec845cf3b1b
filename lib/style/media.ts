// Media queries, for a screen with a mouse and a light theme. https://drafts.csswg.org/mediaqueries/
import { boundedCache } from '../dom/bounded-cache.js';
import type { Size } from '../geometry/rect.js';
import { removeComments } from './css-syntax.js';
import { table } from '../syntax/syntax.js';
import {
  evaluateCondition,
  parseCondition,
  serializeCondition,
  termsOf,
  wordOf,
  type Condition,
} from './conditions.js';
import { viewportUnitSize } from './font.js';
import { splitValue } from './property.js';
import { evaluateFeatureTest, parseFeatureTest, type Feature, type FeatureTest } from './query-features.js';

/** Those that containers have too. */
export const SIZE_FEATURES: Record<string, Feature<Size>> = {
  width: { type: 'length', of: ({ width }) => width },
  height: { type: 'length', of: ({ height }) => height },
  'aspect-ratio': { type: 'ratio', of: ({ width, height }) => width / height },
  orientation: {
    type: ['landscape', 'portrait'],
    of: ({ width, height }) => (width > height ? 'landscape' : 'portrait'),
  },
};

/** The first keyword is the one that holds. */
function discrete(keywords: string): Feature<Size> {
  const type = keywords.split(' ');
  return { type, of: () => type[0] };
}

const MEDIA_FEATURES = table<Feature<Size>>({
  ...SIZE_FEATURES,
  'device-width': SIZE_FEATURES.width,
  'device-height': SIZE_FEATURES.height,
  'device-aspect-ratio': SIZE_FEATURES['aspect-ratio'],
  resolution: { type: 'resolution', of: () => 1 },
  '-webkit-device-pixel-ratio': { type: 'number', of: () => 1 },
  color: { type: 'integer', of: () => 8 },
  'color-index': { type: 'integer', of: () => 0 },
  monochrome: { type: 'integer', of: () => 0 },
  'horizontal-viewport-segments': { type: 'integer', of: () => 1 },
  'vertical-viewport-segments': { type: 'integer', of: () => 1 },
  grid: discrete('0 1'),
  '-webkit-transform-3d': discrete('1 0'),
  'color-gamut': discrete('srgb p3 rec2020'),
  'device-posture': discrete('continuous folded'),
  'display-mode': discrete('browser fullscreen standalone minimal-ui picture-in-picture window-controls-overlay'),
  'dynamic-range': discrete('standard high'),
  'forced-colors': discrete('none active'),
  hover: discrete('hover none'),
  'any-hover': discrete('hover none'),
  pointer: discrete('fine coarse none'),
  'any-pointer': discrete('fine coarse none'),
  'overflow-block': discrete('scroll none paged'),
  'overflow-inline': discrete('scroll none'),
  'prefers-color-scheme': discrete('light dark'),
  'prefers-contrast': discrete('no-preference more less custom'),
  'prefers-reduced-motion': discrete('no-preference reduce'),
  'prefers-reduced-transparency': discrete('no-preference reduce'),
  scan: { type: ['interlace', 'progressive'], of: () => 'none' },
  scripting: discrete('enabled initial-only none'),
  update: discrete('fast slow none'),
});

/** Those of the initial font, which is 16px Times. */
const FONT_UNITS = table({ em: 16, ic: 16, ex: 7.34375, ch: 8, cap: 10.4765625, lh: 18 });

interface MediaQuery {
  readonly modifier: string;
  readonly type: string;
  readonly condition?: Condition<FeatureTest<Size>>;
}

const NOT_ALL: MediaQuery = { modifier: 'not', type: 'all' };

const parseTest = (inside: string, name: string): FeatureTest<Size> | null =>
  name ? null : parseFeatureTest(inside, MEDIA_FEATURES);

function parseQuery(text: string): MediaQuery {
  const terms = termsOf(text) ?? [];
  const alone = parseCondition(terms, parseTest);
  if (alone) return { modifier: '', type: 'all', condition: alone };
  const modifier = /^(not|only)$/.test(wordOf(terms[0])) ? terms.shift()!.name : '';
  const type = wordOf(terms.shift());
  if (/^(|not|only|and|or|layer)$/.test(type)) return NOT_ALL;
  if (!terms.length) return { modifier, type };
  const condition = wordOf(terms.shift()) === 'and' && parseCondition(terms, parseTest);
  return condition && condition.kind !== 'or' ? { modifier, type, condition } : NOT_ALL;
}

const lists = boundedCache<readonly MediaQuery[]>(512);

function parseList(source: string): readonly MediaQuery[] {
  return lists(source, () => {
    const text = removeComments(source).trim();
    return text ? splitValue(text, /,/).map(parseQuery) : [];
  });
}

function matchesQuery({ modifier, type, condition }: MediaQuery, window: Size): boolean {
  const sizes = (unit: string): number => viewportUnitSize(unit, window) ?? FONT_UNITS[unit.replace(/^r/, '')]!;
  const result =
    (type === 'all' || type === 'screen') &&
    (!condition || evaluateCondition(condition, (test) => evaluateFeatureTest(test, window, sizes)));
  return result === (modifier !== 'not');
}

export function matchesMedia(text: string, window: Size): boolean {
  const queries = parseList(text);
  return !queries.length || queries.some((query) => matchesQuery(query, window));
}

/** https://drafts.csswg.org/cssom/#serialize-a-media-query-list */
export function serializeMedia(text: string): string {
  const serialize = ({ modifier, type, condition }: MediaQuery): string => {
    const head = `${modifier} ${type}`.trim();
    const tail = condition && serializeCondition(condition, (test) => test.text);
    return !tail ? head : head === 'all' ? tail : `${head} and ${tail}`;
  };
  return parseList(text).map(serialize).join(', ');
}
