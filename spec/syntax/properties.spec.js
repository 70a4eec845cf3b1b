import { expect } from 'chai';
import fc from 'fast-check';
import { parseCssTransformList } from '../../lib/syntax/css-transform.js';
import { formatNumber } from '../../lib/syntax/float.js';
import { lengthListSyntax, lengthSyntax } from '../../lib/syntax/length.js';
import { numberListSyntax, numberPairSyntax, numberSyntax } from '../../lib/syntax/numbers.js';
import { orientSyntax } from '../../lib/syntax/orient.js';
import { commandsOf, pathDataSyntax } from '../../lib/syntax/path-data.js';
import { pointsSyntax } from '../../lib/syntax/points.js';
import { preserveAspectRatioSyntax } from '../../lib/syntax/preserve-aspect-ratio.js';
import { conditionsSyntax, durationSyntax } from '../../lib/syntax/timing.js';
import { createTransform, transformListSyntax } from '../../lib/syntax/transform-list.js';
import { viewBoxSyntax } from '../../lib/syntax/view-box.js';

const check = (arbitrary, test, numRuns = 500) =>
  fc.assert(
    fc.property(arbitrary, (value) => void test(value)),
    { seed: 1, numRuns },
  );

/** A float that six digits spell exactly. */
const number = fc
  .tuple(fc.integer({ min: -999_999, max: 999_999 }), fc.integer({ min: -12, max: 12 }))
  .map(([digits, power]) => Math.fround(+`${digits}e${power}`));
const numbers = (count) => fc.array(number, { minLength: count, maxLength: count });
const oneOf = (counts, make) =>
  fc
    .constantFrom(...Object.entries(counts))
    .chain(([type, count]) => numbers(count).map((values) => make(type, values)));

describe('syntax', () => {
  describe('parses what it serializes', () => {
    const length = fc.record({ value: number, unit: fc.constantFrom('', '%', 'em', 'ex', 'px', 'q', 'vw') });
    const rows = [
      ['points', pointsSyntax, fc.array(fc.record({ x: number, y: number }))],
      ['lengths', lengthListSyntax, fc.array(length)],
      ['viewBox', viewBoxSyntax, fc.record({ x: number, y: number, width: number, height: number })],
      [
        'transforms',
        transformListSyntax,
        fc.array(oneOf({ matrix: 6, translate: 2, scale: 1, rotate: 3, skewX: 1 }, createTransform)),
      ],
    ];
    for (const [name, syntax, values] of rows) {
      it(name, () => check(values, (value) => expect(syntax.parse(syntax.serialize(value))).to.eql(value)));
    }

    it('path data', () =>
      check(
        fc.array(oneOf({ m: 2, L: 2, h: 1, C: 6, s: 4, T: 2, z: 0 }, (type, values) => ({ type, values }))),
        (rest) => {
          const commands = [{ type: 'M', values: [0, 0] }, ...rest];
          expect(commandsOf(pathDataSyntax.parse(pathDataSyntax.serialize(commands)))).to.eql(commands);
        },
      ));
  });

  it('reads a number as JavaScript does, rounded to a float', () =>
    check(
      fc.stringMatching(/^[-+]?(\d{1,20}|\d{0,10}\.\d{1,12})([eE][-+]?\d)?$/),
      (text) => expect(numberSyntax.parse(text)).to.equal(Math.fround(+text)),
      5000,
    ));

  it('writes a number to six digits', () => {
    check(
      fc.double({ min: -2e6, max: 2e6, noNaN: true }),
      (value) => expect(+formatNumber(value)).to.be.closeTo(value, Math.abs(value) * 5.0001e-6),
      5000,
    );
    expect([1234567.8, 0.00001234567, -0, 1e300, NaN].map(formatNumber)).to.eql([
      '1.23457e+06',
      '1.23457e-05',
      '0',
      '3.40282e+38',
      '0',
    ]);
  });

  it('never throws, and never gives NaN, whatever the text', () => {
    const WORDS =
      'M a z c 0 1 -5 .5 1e 1e39 e . + - , ( ) ; % px em deg calc min * / rotate matrix scale none xMidYMid defer a.end 00:01 NaN __proto__';
    const text = fc
      .array(fc.constantFrom(...WORDS.split(' '), ' ', '\n', '\0', '\ud800'), { maxLength: 14 })
      .map((words) => words.join(''));
    const syntaxes = [
      numberListSyntax,
      numberPairSyntax,
      lengthSyntax,
      lengthListSyntax,
      orientSyntax,
      pointsSyntax,
      viewBoxSyntax,
    ];
    const parsers = [...syntaxes, preserveAspectRatioSyntax, transformListSyntax, conditionsSyntax, durationSyntax].map(
      ({ parse }) => parse,
    );
    parsers.push(parseCssTransformList, (source) => commandsOf(pathDataSyntax.parse(`M0 0${source}`)));
    check(
      text,
      (source) =>
        JSON.stringify(
          parsers.map((parse) => parse(source)),
          (_, value) => (expect(value).to.not.be.NaN, value),
        ),
      5000,
    );
  });
});
