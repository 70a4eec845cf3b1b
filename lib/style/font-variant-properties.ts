// The properties that choose a font's width and its features. https://drafts.csswg.org/css-fonts/#font-rend-props
import { formatNumber } from '../syntax/float.js';
import { lengthSyntax } from '../syntax/length.js';
import { table } from '../syntax/syntax.js';
import { parseInteger, parseNumber } from './css-numbers.js';
import { allOf, inherited, keyword, presentation, splitValue, type Property } from './property.js';
import type { Shorthand } from './shorthand.js';

// prettier-ignore
export const NAMED_STRETCHES = table({
  'ultra-condensed': 50, 'extra-condensed': 62.5, condensed: 75, 'semi-condensed': 87.5, normal: 100,
  'semi-expanded': 112.5, expanded: 125, 'extra-expanded': 150, 'ultra-expanded': 200,
});

/** Gives null unless it is a percentage, and not negative. */
export function parsePercentage(text: string): number | null {
  const length = lengthSyntax.parse(text);
  return length?.unit === '%' && length.value >= 0 ? length.value : null;
}

const fontStretch: Property<number> = {
  initial: 100,
  parse: (text) => NAMED_STRETCHES[text.toLowerCase()] ?? parsePercentage(text),
  serialize: (percent) => `${formatNumber(percent)}%`,
};

/** A list of quoted tags, each with a value. */
function settings<V>(
  parseValue: (text: string) => V | null,
  suffixOf: (value: V) => string,
): Property<Readonly<Record<string, V>>> {
  function parseSetting(text: string): [string, V] | null {
    const [, , tag, rest] = /^(["'])([ -~]{4})\1\s*(.*)$/.exec(text) ?? [];
    const value = tag ? parseValue(rest) : null;
    return value === null ? null : [tag, value];
  }
  return inherited({
    initial: {},
    parse(text) {
      const list = text.toLowerCase() === 'normal' ? [] : allOf(splitValue(text, /,/).map(parseSetting));
      return list && Object.fromEntries(list);
    },
    serialize: (values) =>
      Object.keys(values)
        .sort()
        .map((tag) => `"${tag}"${suffixOf(values[tag])}`)
        .join(', ') || 'normal',
  });
}

function parseSwitch(text: string): boolean | null {
  const value = /^(on)?$/i.test(text) ? 1 : /^off$/i.test(text) ? 0 : parseInteger(text, 0);
  return value === null ? null : value > 0;
}

export interface SizeAdjust {
  readonly metric: string;
  readonly ratio: number | 'from-font';
}

const fontSizeAdjust: Property<SizeAdjust | 'none'> = {
  initial: 'none',
  parse(text) {
    const words = splitValue(text.toLowerCase());
    if (words.join() === 'none') return 'none';
    const [metric, value = '', ...rest] = words.length === 1 ? ['ex-height', ...words] : words;
    const ratio = value === 'from-font' ? value : parseNumber(value, 0);
    const isMetric = /^(ex-height|cap-height|ch-width|ic-width|ic-height)$/.test(metric);
    return ratio === null || rest.length || !isMetric ? null : { metric, ratio };
  },
  serialize: (adjust) => (adjust === 'none' ? adjust : `${adjust.metric} ${adjust.ratio}`.replace('ex-height ', '')),
};

/** The tags that each keyword switches on, or with a minus, off. */
// prettier-ignore
export const VARIANT_FEATURES = {
  'font-variant-ligatures': table({
    none: '-liga -clig -dlig -hlig -calt', 'common-ligatures': 'liga clig', 'no-common-ligatures': '-liga -clig',
    'discretionary-ligatures': 'dlig', 'no-discretionary-ligatures': '-dlig', 'historical-ligatures': 'hlig',
    'no-historical-ligatures': '-hlig', contextual: 'calt', 'no-contextual': '-calt',
  }),
  'font-variant-caps': table({
    'small-caps': 'smcp', 'all-small-caps': 'smcp c2sc', 'petite-caps': 'pcap smcp',
    'all-petite-caps': 'pcap c2pc smcp c2sc', unicase: 'unic', 'titling-caps': 'titl',
  }),
  'font-variant-numeric': table({
    'lining-nums': 'lnum', 'oldstyle-nums': 'onum', 'proportional-nums': 'pnum', 'tabular-nums': 'tnum',
    'diagonal-fractions': 'frac', 'stacked-fractions': 'afrc', ordinal: 'ordn', 'slashed-zero': 'zero',
  }),
  'font-variant-east-asian': table({
    jis78: 'jp78', jis83: 'jp83', jis90: 'jp90', jis04: 'jp04', simplified: 'smpl', traditional: 'trad',
    'full-width': 'fwid', 'proportional-width': 'pwid', ruby: 'ruby',
  }),
  'font-variant-position': table({ sub: 'subs', super: 'sups' }),
};

export type VariantName = keyof typeof VARIANT_FEATURES;

export const VARIANT_NAMES = Object.keys(VARIANT_FEATURES) as VariantName[];

function variant(name: VariantName, mostWords = Infinity): Property<string> {
  const parse = (text: string): string | null => {
    const words = splitValue(text.toLowerCase());
    const isValid = words.every((word) => VARIANT_FEATURES[name][word]) && words.length <= mostWords;
    return words.join() === 'normal' || (isValid && words.length) ? words.join(' ') : null;
  };
  return inherited<string>({ initial: 'normal', parse, serialize: String });
}

export const FONT_VARIANT_PROPERTIES = {
  'font-stretch': presentation(inherited(fontStretch)),
  'font-size-adjust': inherited(fontSizeAdjust),
  'font-kerning': inherited(keyword('auto normal none')),
  'font-feature-settings': settings(parseSwitch, (isOn) => (isOn ? '' : ' 0')),
  'font-variation-settings': settings(parseNumber, (value) => ` ${formatNumber(value)}`),
  'font-variant-ligatures': variant('font-variant-ligatures'),
  'font-variant-caps': variant('font-variant-caps', 1),
  'font-variant-numeric': variant('font-variant-numeric'),
  'font-variant-east-asian': variant('font-variant-east-asian'),
  'font-variant-position': variant('font-variant-position', 1),
};

/** https://drafts.csswg.org/css-fonts/#font-variant-prop */
export const fontVariant: Shorthand = {
  longhands: VARIANT_NAMES,
  expand(text) {
    const words = text.toLowerCase() === 'normal' ? [] : splitValue(text.toLowerCase());
    const parts = VARIANT_NAMES.map((name) => words.filter((word) => VARIANT_FEATURES[name][word]));
    return text && parts.flat().length === words.length ? parts.map((part) => part.join(' ') || 'normal') : null;
  },
};
