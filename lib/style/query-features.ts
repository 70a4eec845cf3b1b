// A feature in a media or container query, such as `(400px < width)`. https://drafts.csswg.org/mediaqueries/#mq-features
import { kindOf, resolveDimension, serializeDimension, type Dimension } from '../syntax/dimension.js';
import { formatNumber } from '../syntax/float.js';
import { lengthSyntax } from '../syntax/length.js';
import { table } from '../syntax/syntax.js';
import { NO_RELATIVE_UNITS, type UnitSizes } from '../syntax/units.js';
import { splitValue } from './property.js';

type RangeType = 'length' | 'ratio' | 'resolution' | 'integer' | 'number';

export interface Feature<Subject> {
  /** The keywords of a discrete feature. */
  readonly type: RangeType | readonly string[];
  /** In px or dppx. Gives undefined where the subject cannot tell. */
  of(subject: Subject): number | string | undefined;
}

export type Features<Subject> = Readonly<Record<string, Feature<Subject> | undefined>>;

interface Value {
  readonly text: string;
  resolve(sizes: UnitSizes): number | string;
}

export interface FeatureTest<Subject> {
  readonly feature: Feature<Subject>;
  /** Each with the feature on its left. There are none in the boolean form. */
  readonly comparisons: readonly (readonly [operator: string, value: Value])[];
  /** Serialized. */
  readonly text: string;
}

const DOTS_PER_PX = table({ dppx: 1, x: 1, dpi: 96, dpcm: 96 / 2.54 });

/** Chromium lets lengths differ by one layout unit, and resolutions by the rounding of dpcm. */
const TOLERANCES = table({ length: 1 / 64, resolution: 0.005 });

function parseUnitless(text: string): Dimension | null {
  const number = lengthSyntax.parse(text);
  return number && kindOf(number) === 'number' ? number : null;
}

const valueOf = (dimension: Dimension): Value => ({
  text: serializeDimension(dimension),
  resolve: (sizes) => resolveDimension(dimension, sizes),
});

function parseRatio(text: string): Value | null {
  const [first, second = '1', ...rest] = splitValue(text, /\//);
  const [a, b] = [first, second].map(parseUnitless).map((n) => (n ? resolveDimension(n, NO_RELATIVE_UNITS) : NaN));
  if (rest.length || !(a >= 0 && b >= 0)) return null;
  return { text: `${formatNumber(a)} / ${formatNumber(b)}`, resolve: () => (b ? a / b : Infinity) };
}

/** Read as a length, with a px for each dppx, so that it may be in a math function. */
function parseResolution(text: string): Value | null {
  const asLength = text.replace(
    /(\d*\.?\d+)(dppx|x|dpi|dpcm)\b/g,
    (_, number: string, unit: string) => `${+number / DOTS_PER_PX[unit]!}px`,
  );
  const length = asLength !== text && lengthSyntax.parse(asLength);
  return length && length.value >= 0 ? { ...valueOf(length), text } : null;
}

function parseValue(text: string, type: Feature<never>['type']): Value | null {
  if (typeof type !== 'string') return type.includes(text) ? { text, resolve: () => text } : null;
  if (type === 'ratio') return parseRatio(text);
  if (type === 'resolution') return parseResolution(text);
  const value = type === 'length' ? lengthSyntax.parse(text) : parseUnitless(text);
  if (!value || text.includes('%')) return null;
  if (type === 'length' && kindOf(value) !== 'length' && (value.math || value.value !== 0)) return null;
  return type === 'integer' && !Number.isInteger(value.value) ? null : valueOf(value);
}

function parsePlain<S>(name: string, text: string, features: Features<S>): FeatureTest<S> | null {
  const [, vendor = '', limit, rest] = /^(-webkit-)?(min-|max-)?([^]*)$/.exec(name)!;
  const feature = features[vendor + rest];
  const value = feature && !(limit && typeof feature.type !== 'string') && parseValue(text, feature.type);
  if (!value) return null;
  const operator = limit ? (limit === 'min-' ? '>=' : '<=') : '=';
  return { feature, comparisons: [[operator, value]], text: `(${name}: ${value.text})` };
}

const mirrored = (operator: string): string => operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));

/** The parts are operands, with an operator between each two. */
function parseRange<S>(parts: string[], features: Features<S>): FeatureTest<S> | null {
  const at = parts.length === 3 && features[parts[0]] ? 0 : 2;
  const feature = features[parts[at]];
  if (!feature || typeof feature.type !== 'string' || parts.length > 5) return null;
  if (parts.length === 5 && (parts[1][0] !== parts[3][0] || parts[1] === '=')) return null;
  const comparisons: [string, Value][] = [];
  for (const i of [at - 2, at + 2].filter((index) => index in parts)) {
    const value = parseValue(parts[i], feature.type);
    if (!value) return null;
    comparisons.push([i < at ? mirrored(parts[i + 1]) : parts[i - 1], value]);
    parts[i] = value.text;
  }
  return { feature, comparisons, text: `(${parts.join(' ')})` };
}

/** Takes what stands between the parentheses. Gives null for an unknown feature or a value that it cannot have. */
export function parseFeatureTest<S>(source: string, features: Features<S>): FeatureTest<S> | null {
  const text = source.toLowerCase();
  const colon = text.indexOf(':');
  if (colon >= 0) return parsePlain(text.slice(0, colon).trim(), text.slice(colon + 1).trim(), features);
  const parts = text.split(/([<>]=?|=)/).map((part) => part.trim());
  if (parts.length > 1) return parseRange(parts, features);
  const feature = features[text];
  return feature ? { feature, comparisons: [], text: `(${text})` } : null;
}

function compare(actual: number, operator: string, wanted: number, tolerance: number): boolean {
  if (operator.includes('=') && Math.abs(actual - wanted) <= tolerance) return true;
  return (operator[0] === '<' && actual < wanted) || (operator[0] === '>' && actual > wanted);
}

/** Gives undefined for "unknown". */
export function evaluateFeatureTest<S>(test: FeatureTest<S> | null, subject: S, sizes: UnitSizes): boolean | undefined {
  const actual = test?.feature.of(subject);
  if (!test || actual === undefined) return undefined;
  if (!test.comparisons.length) return ![0, '0', 'none', 'no-preference'].includes(actual);
  const tolerance = TOLERANCES[String(test.feature.type)] ?? 1e-9;
  return test.comparisons.every(([operator, value]) => {
    const wanted = value.resolve(sizes);
    return typeof wanted === 'string' ? actual === wanted : compare(actual as number, operator, wanted, tolerance);
  });
}
