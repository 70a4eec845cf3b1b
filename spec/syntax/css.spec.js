// The CSS parsers, on random runs of tokens. Most runs are invalid, and the short ones often are not.
import { expect } from 'chai';
import fc from 'fast-check';
import { matchesContainer } from '../../lib/style/container-queries.js';
import { parseRules } from '../../lib/style/css-syntax.js';
import { declare } from '../../lib/style/declarations.js';
import { matchesMedia } from '../../lib/style/media.js';
import { PROPERTIES } from '../../lib/style/properties.js';
import { RuleSet } from '../../lib/style/rule-set.js';
import { parseSelector } from '../../lib/style/selectors/parser.js';
import { SHORTHANDS } from '../../lib/style/shorthands.js';
import { supportsCondition } from '../../lib/style/supports.js';

const words = (text) => text.trim().split(/\s+/);

const NUMBERS = words(`0 1 2 -1 .5 700 1e38 1e999 1e-50 1px -2em 50% 1e38px 1e38em 1e38% 1e999px 1fr 1e999fr 90deg
  1e38turn calc(1px+2%) calc(1px/0) calc(0px/0) calc(0/0) calc(1/0) calc(1%*1e38*1e38) min(1px,2%) calc(1deg/0)`);
const KEYWORDS = words(`auto none normal a span left top center end safe first baseline row wrap dense auto-flow subgrid
  solid thin bold italic serif min-content stretch block inline flex hidden size both inside open-quote red #123 evenodd
  border-box at round constructor __proto__ "a" "" 'a\\'b' "\\a" \\31 [a] [] / ,`);
const FUNCTIONS = words(`calc clamp repeat minmax fit-content translate scale rotate matrix rotate3d perspective url
  counter counters attr rgb hsl oklch inset circle ellipse polygon path rect xywh`);
const DEBRIS = [...'()[]{}"\'\\;:!@#%*+-.\0\n', '/*', '*/', 'url(', '\ud800'];

const runOf = (token, maxLength, separators = ['', ' ']) =>
  fc
    .array(fc.tuple(fc.constantFrom(...separators), token), { minLength: 1, maxLength, size: 'max' })
    .map((pairs) => pairs.flat().slice(1).join(''));
const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { seed: 1, numRuns });
const soup = (tokens, count) =>
  sample(runOf(fc.oneof({ arbitrary: fc.constantFrom(...tokens), weight: 9 }, fc.constantFrom(...DEBRIS)), 7), count);

const simple = fc.oneof(fc.constantFrom(...NUMBERS), fc.constantFrom(...KEYWORDS));
const call = fc
  .tuple(fc.constantFrom(...FUNCTIONS), runOf(fc.oneof(simple, fc.constantFrom(...NUMBERS)), 3, [',', ' ']))
  .map(([name, inside]) => `${name}(${inside})`);
const WINDOW = { width: 800, height: 600 };

describe('the CSS parsers', () => {
  const values = [
    ...NUMBERS,
    ...KEYWORDS,
    ...sample(call, 900),
    ...sample(runOf(fc.oneof(simple, simple, call), 3, [' ']), 900),
    ...soup([...NUMBERS, ...KEYWORDS, ...FUNCTIONS.map((name) => `${name}(`)], 200),
  ];

  /** The text of the computed value. */
  function serialize(property, value) {
    const [sizes, inherited] = [() => 16, () => property.initial];
    return property.serialize(property.compute ? property.compute(value, sizes, inherited) : value);
  }

  /** The first fault of each longhand. */
  function faultsOf(name) {
    const faults = new Map();
    for (const text of values) {
      for (const [longhand, { kind, value }] of declare(name, text, 'standard')) {
        if (kind !== 'value' || faults.has(longhand)) continue;
        const property = PROPERTIES[longhand];
        const written = serialize(property, value);
        const parsed = property.parse(written, 'standard');
        const again = parsed === null ? null : serialize(property, parsed);
        if (again !== written || /NaN|Infinity|undefined/.test(written)) {
          faults.set(longhand, `${name}: ${text} gives ${written}, and then ${again}`);
        }
      }
    }
    return [...faults.values()];
  }

  for (const [kind, table] of Object.entries({ property: PROPERTIES, shorthand: SHORTHANDS })) {
    it(`give each ${kind} a finite value, whose text parses back to itself`, () => {
      expect(Object.keys(table).flatMap(faultsOf)).to.eql([]);
    });
  }

  it('split any sheet into rules whose text splits alike', () => {
    const tokens = words('a .b & { { } } ; x:1 --v: --v:{ !important @media @layer @supports @container (x:1) <!-- ,');
    for (const text of soup(tokens, 5000)) {
      const rules = parseRules(text);
      expect(
        new RuleSet([rules], 'standard', WINDOW).all.every(({ rule, index }) => index in rule.keys),
        text,
      ).to.equal(true);
      // The end of a sheet closes whatever is open in its last rule.
      const closed = rules.slice(0, -1).map((rule) => rule.text);
      expect(
        closed.flatMap(parseRules).map((rule) => rule.text),
        text,
      ).to.eql(closed);
    }
  });

  it('give any selector a specificity, which :is() keeps, or refuse it', () => {
    const tokens = words(`a * .b #c [d] [d="e"i] > + ~ | , ) ) :is( :not( :has( :where( :nth-child( 2n+1 of :host
      :first-child :lang( ::before ::slotted( :constructor`);
    const valid = soup(tokens, 10_000).filter((text) => parseSelector(text)?.pseudoElement === null);
    expect(valid.length).to.be.above(500);
    for (const text of valid) {
      expect(parseSelector(`:is(${text})`).specificity, text).to.equal(parseSelector(text).specificity);
    }
  });

  it('decide any condition', () => {
    const tokens =
      words(`( ( ) ) not and or only screen , width (width) (width>1px) (min-width: (aspect-ratio: 0/0 1e999px
      < <= = calc( (display:grid) selector( style( (constructor) (__proto__:1)`);
    const container = { names: [], ...WINDOW, outer: null, unitSize: () => 16 };
    const parent = { container, environment: { spend() {} } };
    for (const text of soup(tokens, 3000)) {
      const answers = [matchesMedia(text, WINDOW), supportsCondition(text), matchesContainer(text, parent)];
      for (const answer of answers) expect(answer, text).to.be.a('boolean');
    }
  });
});
