// How each kind of attribute is read for animation. A reflected one's kind comes from the IDL.
// https://svgwg.org/specs/animations/#AnimationAttributesAndProperties
import type { AttributeDefinition, Reflection } from '../bindings/definition.js';
import { tagImplements } from '../bindings/element-tags.js';
import { boundedCache } from '../dom/bounded-cache.js';
import { ELEMENT_INTERFACES } from '../generated/definitions.js';
import { absoluteCommands } from '../geometry/path.js';
import { parseColor } from '../style/color.js';
import { PROPERTIES } from '../style/properties.js';
import { resolveDimension, type Dimension } from '../syntax/dimension.js';
import { toFiniteFloat } from '../syntax/float.js';
import { lengthListSyntax, lengthSyntax, type Axis } from '../syntax/length.js';
import * as numbers from '../syntax/numbers.js';
import { orientSyntax } from '../syntax/orient.js';
import { parseWholePathData } from '../syntax/path-data.js';
import { preserveAspectRatioSyntax } from '../syntax/preserve-aspect-ratio.js';
import { booleanSyntax } from '../syntax/strings.js';
import { table } from '../syntax/syntax.js';
import { createTransform } from '../syntax/transform-list.js';
import type { UnitSizes } from '../syntax/units.js';
import { viewBoxSyntax } from '../syntax/view-box.js';
import { discrete, type Value, type ValueParser } from './value.js';

/** Every digit is kept, since this text never reaches an attribute. */
const joined = (values: readonly number[]): string => values.map(toFiniteFloat).join(' ');

export function numeric(values: readonly number[] | null, write = joined): Value | null {
  return values && { shape: `${values.length}`, numbers: values, write };
}

const one = (value: number | null): number[] | null => (value === null ? null : [value]);
const rounded = (values: readonly number[]): string => joined(values.map(Math.round));

function dimensions(list: readonly Dimension[] | null, sizes: UnitSizes): Value | null {
  if (!list) return null;
  const units = list.map(({ unit, math }) => (math ? '' : unit));
  const nonZeroSizes: UnitSizes = (unit) => sizes(unit) || 1;
  const write = (values: readonly number[]): string =>
    values
      .map((value, i) => toFiniteFloat(value / resolveDimension({ value: 1, unit: units[i] }, nonZeroSizes)) + units[i])
      .join(' ');
  return numeric(
    list.map((item) => resolveDimension(item, nonZeroSizes)),
    write,
  );
}

function length(text: string, sizes: UnitSizes): Value | null {
  const parsed = lengthSyntax.parse(text);
  return dimensions(parsed && [parsed], sizes);
}

function pathData(text: string): Value | null {
  const written = parseWholePathData(text);
  if (!written) return null;
  const commands = absoluteCommands(written);
  function write(values: readonly number[]): string {
    let next = 0;
    const spell = (type: string, i: number): number => {
      const value = values[next++];
      return (i === 3 || i === 4) && type === 'A' ? Number(value >= 0.5) : value;
    };
    return commands.map(({ type, values: own }) => type + joined(own.map((_, i) => spell(type, i)))).join('');
  }
  return { shape: commands.map(({ type }) => type).join(''), numbers: commands.flatMap(({ values }) => values), write };
}

function color(text: string): Value | null {
  const channels = /^rgba?\((.*)\)$/
    .exec(parseColor(text) ?? '')?.[1]
    .split(', ')
    .map(Number);
  if (!channels?.every(isFinite)) return null;
  const write = ([r, g, b, alpha]: readonly number[]): string =>
    `rgba(${rounded([r, g, b]).replaceAll(' ', ',')},${alpha.toFixed(3)})`;
  return numeric([...channels, 1].slice(0, 4), write);
}

/** The arguments of one transform function. */
export function transformParser(type: string): ValueParser {
  return (text) => {
    const transform = type === 'matrix' ? null : createTransform(type, numbers.numberListSyntax.parse(text) ?? []);
    return numeric(transform?.values ?? null, (values) => `${type}(${joined(values)})`);
  };
}

type Parser = (text: string, sizes: UnitSizes, reflection?: Reflection) => Value | null;

const number: Parser = (text, _, reflection) =>
  numeric(
    reflection?.part === undefined
      ? one(numbers.numberOrPercentageSyntax.parse(text))
      : numbers.numberPairSyntax.parse(text),
  );

const lengths: Parser = (text, sizes) => dimensions(lengthListSyntax.parse(text), sizes);

const BY_REFLECTED_TYPE = table<Parser>({
  SVGAnimatedLength: length,
  SVGAnimatedLengthList: lengths,
  SVGAnimatedNumber: number,
  SVGAnimatedInteger: (...input) => numeric(number(...input)?.numbers ?? null, rounded),
  SVGAnimatedNumberList: (text) => numeric(numbers.numberListSyntax.parse(text)),
  SVGPointList: (text) => numeric(numbers.numberListSyntax.parse(text)),
  SVGAnimatedRect: (text) => viewBoxSyntax.parse(text) && numeric(numbers.numberListSyntax.parse(text)),
  SVGAnimatedAngle(text, sizes) {
    const orient = orientSyntax.parse(text);
    return orient?.keyword ? discrete(text) : dimensions(orient && [orient], sizes);
  },
  SVGAnimatedPreserveAspectRatio: (text) => preserveAspectRatioSyntax.parse(text) && discrete(text),
  SVGAnimatedEnumeration: (text, _, reflection) => (reflection?.keywords?.includes(text) ? discrete(text) : null),
  SVGAnimatedBoolean: (text) => (booleanSyntax.parse(text) === null ? null : discrete(text)),
  SVGAnimatedString: discrete,
});

const forNames = (names: string, parser: Parser): [string, Parser][] => names.split(' ').map((name) => [name, parser]);

const BY_PROPERTY = new Map([
  ...forNames('fill stroke color stop-color flood-color lighting-color', color),
  ...forNames('opacity fill-opacity stroke-opacity stop-opacity flood-opacity stroke-miterlimit font-weight', number),
  ...forNames('stroke-width stroke-dashoffset font-size letter-spacing word-spacing baseline-shift', length),
  ...forNames('stroke-dasharray', lengths),
]);

const attributesOf = boundedCache<readonly AttributeDefinition[]>(100);

export function reflectionOf(tag: string, name: string): Reflection | undefined {
  const attributes = attributesOf(tag, () =>
    ELEMENT_INTERFACES.filter((type) => tagImplements(tag, type.name)).flatMap((type) => type.attributes ?? []),
  );
  // `orient` is reflected twice, and the later of the two, the angle, is the one to animate.
  return attributes.findLast(({ reflect }) => reflect?.attribute === name)?.reflect;
}

/** Gives null for an attribute that `animate` and `set` cannot animate. */
export function parserFor(
  name: string,
  reflection: Reflection | undefined,
  sizesOn: (axis: Axis) => UnitSizes,
): ValueParser | null {
  const sizes = sizesOn(reflection?.axis ?? 'diagonal');
  if (name === 'd') return pathData;
  if (reflection) {
    const parser = BY_REFLECTED_TYPE[reflection.type];
    return parser ? (text) => parser(text, sizes, reflection) : null;
  }
  const property = PROPERTIES[name];
  if (property?.attribute !== true || name === 'transform') return null;
  return (text) =>
    property.parse(text, 'attribute') === null ? null : (BY_PROPERTY.get(name)?.(text, sizes) ?? discrete(text));
}
