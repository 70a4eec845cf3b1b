// https://drafts.csswg.org/css-fonts/#font-face-rule
import { boundedCache } from '../dom/bounded-cache.js';
import { memoize } from '../dom/optional-builtins.js';
import { arrayOf, isDataUrl, parseDataUrl } from '../resources/data-url.js';
import { adjustedTypeface } from '../typefaces/adjusted.js';
import { builtInTypeface } from '../typefaces/built-in.js';
import { genericOf, nearestIn } from '../typefaces/matching.js';
import { openEmbeddedFont } from '../typefaces/open-font.js';
import type { Face, FontRequest, Range, Typeface } from '../typefaces/typeface.js';
import { FONT_VARIANT_PROPERTIES, parsePercentage } from './font-variant-properties.js';
import { allOf, functionArgument, splitValue, type Property } from './property.js';
import type { Descriptors } from './rule-set.js';
import { TEXT_PROPERTIES } from './text-properties.js';

export interface FontSource {
  typefaceFor(request: FontRequest): Typeface;
}

const LAST_CODE_POINT = 0x10ffff;

function parseUnicodeRange(text: string): Range | null {
  const [, first, last] = /^u\+([\da-f]{1,6}|(?=.{1,6}$)[\da-f]*\?+)(?:-([\da-f]{1,6}))?$/i.exec(text) ?? [];
  if (!first) return null;
  const least = parseInt(first.replaceAll('?', '0'), 16);
  const greatest = parseInt(last ?? first.replaceAll('?', 'f'), 16);
  return least <= greatest && least <= LAST_CODE_POINT ? [least, Math.min(greatest, LAST_CODE_POINT)] : null;
}

function merged(ranges: readonly Range[]): Range[] {
  const result: [number, number][] = [];
  for (const [first, last] of [...ranges].sort((a, b) => a[0] - b[0])) {
    const previous = result.at(-1);
    if (previous && first <= previous[1]) previous[1] = Math.max(previous[1], last);
    else result.push([first, last]);
  }
  return result;
}

const rangeOf =
  (property: Property<unknown>) =>
  (text: string): Range | 'auto' | null => {
    if (text.toLowerCase() === 'auto') return 'auto';
    const ends = splitValue(text).map((end) => property.parse(end, 'standard'));
    const isValid = [1, 2].includes(ends.length) && ends.every((end) => typeof end === 'number');
    return isValid ? [Math.min(...ends), Math.max(...ends)] : null;
  };

const parseOverride = (text: string): number | 'normal' | null =>
  text.toLowerCase() === 'normal' ? 'normal' : parsePercentage(text);

/** Each gives null for an invalid value. */
const DESCRIPTORS = {
  'font-style': (text: string) =>
    /^(auto|normal|italic|oblique(\s+[-+.\d]+deg){0,2})$/i.test(text) ? text.toLowerCase() : null,
  'font-weight': rangeOf(TEXT_PROPERTIES['font-weight']),
  'font-stretch': rangeOf(FONT_VARIANT_PROPERTIES['font-stretch']),
  'unicode-range': (text: string) => allOf(splitValue(text, /,/).map(parseUnicodeRange)),
  'font-feature-settings': (text: string) => FONT_VARIANT_PROPERTIES['font-feature-settings'].parse(text, 'standard'),
  'font-display': (text: string) => (/^(auto|block|swap|fallback|optional)$/i.test(text) ? text.toLowerCase() : null),
  'size-adjust': parsePercentage,
  'ascent-override': parseOverride,
  'descent-override': parseOverride,
  'line-gap-override': parseOverride,
};

export type DescriptorName = keyof typeof DESCRIPTORS;

const hex = (codePoint: number): string => codePoint.toString(16).toUpperCase();

/** As a FontFace gives it back. Gives null for an invalid value. */
export function canonicalDescriptor(name: DescriptorName, source: string): string | null {
  const text = source.trim();
  if (DESCRIPTORS[name](text) === null) return null;
  if (name !== 'unicode-range') {
    return name === 'font-feature-settings' ? text : splitValue(text.toLowerCase()).join(' ');
  }
  return DESCRIPTORS[name](text)!
    .map((range) => `U+${[...new Set(range)].map(hex).join('-')}`)
    .join(', ');
}

/** Tests render the same file again and again, and reading a font takes milliseconds. */
const recentFonts = boundedCache<FontSource | null>(16);

function openDataUrl(url: string): FontSource | null {
  const body = parseDataUrl(url)?.body;
  return body ? openEmbeddedFont(arrayOf(body)) : null;
}

/** `local()` names one face, as `Arial Bold` does. Those that are built in are the only ones known. */
function localSource(name: string): FontSource | null {
  const [, family, bold, italic] = /^([^]*?)(?:MT)?(?:[ -]?(bold))?(?:[ -]?(italic|oblique))?(?:MT)?$/i.exec(name)!;
  const generic = genericOf(family);
  return generic ? { typefaceFor: () => builtInTypeface(generic, bold ? 700 : 400, !!italic) } : null;
}

/** How to open each entry of `src` that needs no fetching. Gives null where `src` is invalid. */
export function parseSources(src: string): (() => FontSource | null)[] | null {
  const entries = splitValue(src, /,/).flatMap(
    (entry) => /^(?:url|local)\((?:\s*(?:"[^"]*"|'[^']*')\s*|[^"')]*)\)/i.exec(entry) ?? [],
  );
  if (!entries.length) return null;
  return entries.flatMap((entry) => {
    const url = functionArgument('url', entry);
    if (url !== null) return isDataUrl(url) ? [() => recentFonts(url, () => openDataUrl(url))] : [];
    const local = localSource(functionArgument('local', entry)!);
    return local ? [() => local] : [];
  });
}

/** The first of them that can be read. It is opened once, when it is first asked for. */
export function firstSourceOf(sources: readonly (() => FontSource | null)[]): () => FontSource | null {
  let opened: FontSource | null | undefined;
  return () =>
    opened === undefined
      ? (opened = sources.reduce<FontSource | null>((found, open) => found ?? open(), null))
      : opened;
}

export function createFace(family: string, descriptors: Descriptors, open: () => FontSource | null): Face {
  const read = <Name extends DescriptorName>(name: Name) =>
    DESCRIPTORS[name](descriptors.get(name) ?? '') as ReturnType<(typeof DESCRIPTORS)[Name]>;
  const share = (percent: number | 'normal' | null): number | undefined =>
    typeof percent === 'number' ? percent / 100 : undefined;
  const [weights, stretches] = [read('font-weight'), read('font-stretch')].map((range) =>
    range === 'auto' ? null : range,
  );
  const ranges = read('unicode-range');
  const adjustments = {
    size: share(read('size-adjust')),
    ascent: share(read('ascent-override')),
    descent: share(read('descent-override')),
    lineGap: share(read('line-gap-override')),
    features: read('font-feature-settings') ?? undefined,
  };
  return {
    family,
    style: /^(italic|oblique)/.test(read('font-style') ?? '') ? 'italic' : 'normal',
    weights: weights ?? [400, 400],
    stretches: stretches ?? [100, 100],
    unicodeRange: ranges && merged(ranges),
    typefaceFor(request) {
      const weight = weights ? nearestIn(weights, request.weight) : request.weight;
      const stretch = stretches ? nearestIn(stretches, request.stretch) : request.stretch;
      const typeface = open()?.typefaceFor({ ...request, weight, stretch });
      return typeface ? adjustedTypeface(typeface, adjustments) : null;
    },
  };
}

/** Gives null unless the rule names exactly one. */
export function familyOfRule(rule: Descriptors): string | null {
  const names = TEXT_PROPERTIES['font-family'].parse(rule.get('font-family') ?? '', 'standard');
  return names?.length === 1 ? names[0] : null;
}

/** A rule whose font would have to be fetched gives none, and so leaves its family to the fonts of `install`. */
export const facesOfRule = memoize((rule: Descriptors): Face[] => {
  const family = familyOfRule(rule);
  const sources = parseSources(rule.get('src') ?? '');
  return family !== null && sources?.length ? [createFace(family, rule, firstSourceOf(sources))] : [];
});
