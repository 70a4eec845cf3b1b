// The object that each type of reflected attribute gives. https://svgwg.org/svg2-draft/types.html#ReflectingAttributes
import type { Reflection } from '../bindings/definition.js';
import type * as Types from '../generated/types.js';
import type { Point } from '../geometry/point.js';
import { EMPTY_RECT } from '../geometry/rect.js';
import { toFiniteFloat } from '../syntax/float.js';
import { lengthListSyntax, lengthSyntax, ZERO_LENGTH, type Length } from '../syntax/length.js';
import * as numbers from '../syntax/numbers.js';
import { orientSyntax, ZERO_ANGLE, type Orient } from '../syntax/orient.js';
import { pointsSyntax } from '../syntax/points.js';
import { INITIAL_ASPECT_RATIO, preserveAspectRatioSyntax } from '../syntax/preserve-aspect-ratio.js';
import * as strings from '../syntax/strings.js';
import type { ListSyntax, Syntax } from '../syntax/syntax.js';
import { transformListSyntax } from '../syntax/transform-list.js';
import { viewBoxSyntax } from '../syntax/view-box.js';
import { AnimatedObject, AnimatedPrimitive } from './animated.js';
import { animatedCell, baseCell, baseListStore, type Source } from './attribute-cells.js';
import { derivedCell, type Cell } from './cell.js';
import { List, liveItems, type ItemType, type ListStore } from './list.js';
import { SVGAngle, SVGLength } from './measures.js';
import { SVGNumber } from './svg-number.js';
import { SVGPoint } from './svg-point.js';
import { keywordFor, SVGPreserveAspectRatio } from './svg-preserve-aspect-ratio.js';
import { SVGRect } from './svg-rect.js';
import { SVGTransformList } from './svg-transform-list.js';

const LENGTHS = liveItems<Length, SVGLength>((cell) => new SVGLength(cell));
const NUMBERS = liveItems<number, SVGNumber>((cell) => new SVGNumber(cell));
const POINTS = liveItems<Point, SVGPoint>((cell) => new SVGPoint(cell));
const STRINGS: ItemType<string, string> = { create: (cell) => cell.get(), valueOf: String };

/** In the order of the constants, which start at 1. An angle has no keyword. */
const ORIENT_KEYWORDS = ['auto', undefined, 'auto-start-reverse'] as const;

type Cells<T> = [base: Cell<T>, animated: Cell<T>];

/** `fallback` stands in where the IDL gives no initial value. */
function cells<T>(source: Source, { initial }: Reflection, syntax: Syntax<T>, fallback: T): Cells<T> {
  const value = initial === undefined ? fallback : syntax.parse(initial)!;
  return [baseCell(source, syntax, value), animatedCell(source, syntax, value)];
}

function derive<T, U>([base, animated]: Cells<T>, view: (whole: T) => U, merge: (part: U, whole: T) => T): Cells<U> {
  return [derivedCell(base, view, merge), derivedCell(animated, view, merge)];
}

const primitive = <T>({ type }: Reflection, [base, animated]: Cells<T>): AnimatedPrimitive<T> =>
  new AnimatedPrimitive(type, base, animated);

function object<T, Item>(
  { type }: Reflection,
  [base, animated]: Cells<T>,
  Value: new (cell: Cell<T>) => Item,
): AnimatedObject<Item> {
  return new AnimatedObject(type, new Value(base), new Value(animated));
}

function list<T, L>(
  source: Source,
  { type }: Reflection,
  syntax: ListSyntax<T>,
  create: (store: ListStore<T>) => L,
): AnimatedObject<L> {
  return new AnimatedObject(type, create(baseListStore(source, syntax)), create(animatedCell(source, syntax, [])));
}

function numberCells(
  source: Source,
  reflection: Reflection,
  one: Syntax<number>,
  two: Syntax<numbers.Pair>,
): Cells<number> {
  const { part } = reflection;
  if (part === undefined) return cells(source, reflection, one, 0);
  return derive(
    cells(source, reflection, two, [0, 0]),
    (pair) => pair[part],
    (number, pair): numbers.Pair => (part === 0 ? [number, pair[1]] : [pair[0], number]),
  );
}

/** A `textLength` that is not given is the text's own length. */
function lengthCells(source: Source, reflection: Reflection): Cells<Length> {
  const both = cells(source, reflection, lengthSyntax, ZERO_LENGTH);
  if (reflection.syntax !== 'textLength') return both;
  const measured = (): Length => ({
    value: toFiniteFloat(source.environment.computedTextLength(source.element)),
    unit: '',
  });
  return derive(
    both,
    (length) => (length === ZERO_LENGTH ? measured() : length),
    (length) => length,
  );
}

export function enumerationCells(source: Source, reflection: Reflection): Cells<number> {
  const { keywords } = reflection;
  if (keywords) {
    const constantOf = (keyword: string): number => keywords.indexOf(keyword) + 1;
    return derive(
      cells(source, reflection, strings.stringSyntax, ''),
      (keyword) => constantOf(keyword) || constantOf(reflection.initial!),
      (constant) => keywordFor(constant, keywords),
    );
  }
  return derive(
    cells(source, reflection, orientSyntax, ZERO_ANGLE),
    ({ keyword }) => ORIENT_KEYWORDS.indexOf(keyword) + 1,
    (constant, { value, unit }): Orient => {
      const keyword = keywordFor(constant, ORIENT_KEYWORDS);
      return keyword ? { ...ZERO_ANGLE, keyword } : { value, unit };
    },
  );
}

export const REFLECTED_OBJECTS = {
  SVGAnimatedAngle: (source, reflection): Types.SVGAnimatedAngleImpl =>
    object(reflection, cells(source, reflection, orientSyntax, ZERO_ANGLE), SVGAngle),
  SVGAnimatedBoolean: (source, reflection): Types.SVGAnimatedBooleanImpl =>
    primitive(reflection, cells(source, reflection, strings.booleanSyntax, false)),
  SVGAnimatedEnumeration: (source, reflection): Types.SVGAnimatedEnumerationImpl =>
    primitive(reflection, enumerationCells(source, reflection)),
  SVGAnimatedInteger: (source, reflection): Types.SVGAnimatedIntegerImpl =>
    primitive(reflection, numberCells(source, reflection, numbers.integerSyntax, numbers.integerPairSyntax)),
  SVGAnimatedLength: (source, reflection): Types.SVGAnimatedLengthImpl =>
    object(reflection, lengthCells(source, reflection), SVGLength),
  SVGAnimatedLengthList: (source, reflection): Types.SVGAnimatedLengthListImpl =>
    list(source, reflection, lengthListSyntax, (store) => new List('SVGLengthList', store, LENGTHS)),
  SVGAnimatedNumber: (source, reflection): Types.SVGAnimatedNumberImpl => {
    const syntax = reflection.syntax === 'numberOrPercentage' ? numbers.numberOrPercentageSyntax : numbers.numberSyntax;
    return primitive(reflection, numberCells(source, reflection, syntax, numbers.numberPairSyntax));
  },
  SVGAnimatedNumberList: (source, reflection): Types.SVGAnimatedNumberListImpl =>
    list(source, reflection, numbers.numberListSyntax, (store) => new List('SVGNumberList', store, NUMBERS)),
  SVGAnimatedPreserveAspectRatio: (source, reflection): Types.SVGAnimatedPreserveAspectRatioImpl =>
    object(
      reflection,
      cells(source, reflection, preserveAspectRatioSyntax, INITIAL_ASPECT_RATIO),
      SVGPreserveAspectRatio,
    ),
  SVGAnimatedRect: (source, reflection): Types.SVGAnimatedRectImpl =>
    object(reflection, cells(source, reflection, viewBoxSyntax, EMPTY_RECT), SVGRect),
  SVGAnimatedString: (source, reflection): Types.SVGAnimatedStringImpl =>
    primitive(reflection, cells(source, reflection, strings.stringSyntax, '')),
  SVGAnimatedTransformList: (source, reflection): Types.SVGAnimatedTransformListImpl =>
    list(source, reflection, transformListSyntax, (store) => new SVGTransformList(store)),
  SVGPointList: (source, { animated }): Types.SVGPointListImpl =>
    new List(
      'SVGPointList',
      animated ? animatedCell(source, pointsSyntax, []) : baseListStore(source, pointsSyntax),
      POINTS,
    ),
  SVGStringList: (source, { syntax }): Types.SVGStringListImpl => {
    const tokens = syntax === 'commaSeparated' ? strings.commaSeparatedSyntax : strings.spaceSeparatedSyntax;
    return new List('SVGStringList', baseListStore(source, tokens), STRINGS);
  },
} satisfies Record<Extract<Types.ReflectedType, `SVG${string}`>, (source: Source, reflection: Reflection) => unknown>;
