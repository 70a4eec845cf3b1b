// https://drafts.csswg.org/css-align/
import { splitOnSpace } from '../syntax/strings.js';
import { lengthOr, type Property } from './property.js';
import { alias, axis, type Shorthand } from './shorthand.js';

export interface Alignment {
  /** The keyword. `first baseline` is `baseline`, and `last baseline` is those two words. */
  readonly position: string;
  readonly modifier: '' | 'safe' | 'unsafe' | 'legacy';
}

const BASELINES = /^(?:first |(last) )?baseline$/;

/** The first of the `plain` keywords is the initial value. The `positions` may be `safe` or `unsafe`. */
function alignment(plain: string, positions: string): Property<Alignment> {
  const [plainWords, positionWords] = [plain.split(' '), positions.split(' ')];
  return {
    initial: { position: plainWords[0], modifier: '' },
    parse(text) {
      const words = splitOnSpace(text.toLowerCase());
      const baseline = plainWords.includes('baseline') && BASELINES.exec(words.join(' '));
      if (baseline) return { position: baseline[1] ? 'last baseline' : 'baseline', modifier: '' };
      const [first, second] = words;
      if (words.length === 1 && [...plainWords, ...positionWords].includes(first)) {
        return { position: first, modifier: '' };
      }
      const isModified = words.length === 2 && (first === 'safe' || first === 'unsafe');
      return isModified && positionWords.includes(second) ? { position: second, modifier: first } : null;
    },
    serialize: ({ position, modifier }) => (modifier ? `${modifier} ${position}` : position),
  };
}

const CONTENT_POSITIONS = 'center start end flex-start flex-end';
const SELF_POSITIONS = `${CONTENT_POSITIONS} self-start self-end`;
const DISTRIBUTIONS = 'space-between space-around space-evenly stretch';

/** `legacy` alone takes a parent's legacy value, and is `normal` otherwise. */
const LEGACY: Alignment = { position: 'normal', modifier: 'legacy' };

const plainJustifyItems = alignment('normal stretch baseline', `${SELF_POSITIONS} left right`);

const justifyItems: Property<Alignment> = {
  initial: LEGACY,
  parse(text, mode) {
    if (/^legacy$/i.test(text)) return LEGACY;
    const legacy = /^legacy\s+(left|right|center)$|^(left|right|center)\s+legacy$/.exec(text.toLowerCase());
    return legacy ? { position: legacy[1] ?? legacy[2], modifier: 'legacy' } : plainJustifyItems.parse(text, mode);
  },
  serialize: (value) => (value === LEGACY ? 'normal' : plainJustifyItems.serialize(value)),
};

const gap = lengthOr('normal', { negative: false });

export const ALIGNMENT_PROPERTIES = {
  // Chromium takes no `last baseline` here.
  'align-content': withoutLastBaseline(alignment(`normal baseline ${DISTRIBUTIONS}`, CONTENT_POSITIONS)),
  'justify-content': alignment(`normal ${DISTRIBUTIONS}`, `${CONTENT_POSITIONS} left right`),
  'align-items': alignment('normal stretch baseline', SELF_POSITIONS),
  'justify-items': justifyItems,
  'align-self': alignment('auto normal stretch baseline anchor-center', SELF_POSITIONS),
  'justify-self': alignment('auto normal stretch baseline anchor-center', `${SELF_POSITIONS} left right`),
  'row-gap': gap,
  'column-gap': gap,
};

function withoutLastBaseline(property: Property<Alignment>): Property<Alignment> {
  return { ...property, parse: (text, mode) => (/last/i.test(text) ? null : property.parse(text, mode)) };
}

function place(subject: 'content' | 'items' | 'self'): Shorthand {
  const align = ALIGNMENT_PROPERTIES[`align-${subject}`];
  return {
    longhands: [`align-${subject}`, `justify-${subject}`],
    expand(text, mode) {
      const words = splitOnSpace(text);
      const count = words.length > 1 && align.parse(`${words[0]} ${words[1]}`, mode) ? 2 : 1;
      const first = words.slice(0, count).join(' ');
      const omitted = subject === 'content' && /baseline/i.test(first) ? 'start' : first;
      return [first, words.slice(count).join(' ') || omitted];
    },
  };
}

export const ALIGNMENT_SHORTHANDS: Record<string, Shorthand> = {
  'place-content': place('content'),
  'place-items': place('items'),
  'place-self': place('self'),
  gap: axis('row-gap', 'column-gap'),
  'grid-gap': axis('row-gap', 'column-gap'),
  'grid-row-gap': alias('row-gap'),
  'grid-column-gap': alias('column-gap'),
  ...Object.fromEntries(
    ['align-content', 'align-items', 'align-self', 'justify-content', 'column-gap'].map((name) => [
      `-webkit-${name}`,
      alias(name),
    ]),
  ),
};
