// Where a line may break, as Chromium applies the Unicode rules. https://www.unicode.org/reports/tr14/
import { LineBreaker } from 'linebreak';

export interface BreakRules {
  /** `normal`, `break-all` or `keep-all`. */
  readonly wordBreak: string;
  /** The value of `line-break`. */
  readonly strictness: string;
  /** Whether a line may break after each space, and not only after the last of a run. */
  readonly breaksSpaces: boolean;
  readonly breaksAtSoftHyphens: boolean;
}

/** White space, or an atomic inline. */
const partsWords = (code: number): boolean => code === 0x20 || code === 0x09 || code === 0x0a || code === 0xfffc;

/** Between two ASCII characters Chromium has its own, stricter rules. Each match ends where a line may break. */
const ASCII_BREAKS =
  /-(?=[!-~])(?![$!),./:;?\]}\d])|(?<=[a-z\d])-(?=\d)|\?(?=[!-~])(?!["'!),./:;?\]}])|[!"#%&)*+,.:;=>\\\]|}~](?=[(<[{])/gi;

/** Letters of the scripts that put spaces between words, marks, and quotes: the rules never break between those. */
const CLINGING =
  '\\w\u00a0\u00ab\u00bb\u00c0-\u02af\u0370-\u0373\u0386-\u0556\u0561-\u0587\u05d0-\u05ea\u0620-\u065f\u1e00-\u1efe\u2018\u2019\u201c\u201d\'"';

/** Finds the words that need the Unicode tables. */
const UNUSUAL = new RegExp(`[^\0-\x7f\ufffc${CLINGING}]|[^${CLINGING} \t\n\ufffc(.,:;][^\0-\x7f\ufffc]`, 'g');

const SMALL_KANA = /[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶー\u31f0-\u31ff\uff67-\uff70]/g;
const ITERATION_MARKS = /[々〻ゝゞヽヾ]/g;
const IDEOGRAPH = '一';

/** Scripts whose words only a dictionary can tell apart. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]{2,500}/g;

let wordSegmenter: Intl.Segmenter | undefined;

function markUnicodeBreaks(word: string, strictness: string, mark: (offset: number) => void): void {
  let tailored = strictness === 'strict' ? word : word.replace(SMALL_KANA, IDEOGRAPH);
  if (strictness === 'loose') tailored = tailored.replace(ITERATION_MARKS, IDEOGRAPH);
  const breaker = new LineBreaker(tailored);
  for (let next = breaker.nextBreak(); next && next.position < word.length; next = breaker.nextBreak()) {
    if ((word.charCodeAt(next.position - 1) | word.charCodeAt(next.position)) > 0x7f) mark(next.position);
  }
  for (const run of word.matchAll(UNSPACED)) {
    wordSegmenter ??= new Intl.Segmenter('th', { granularity: 'word' });
    for (const { index } of wordSegmenter.segment(run[0])) if (index) mark(run.index + index);
  }
}

/** A character with what joins it, where that is more than one code unit. https://www.unicode.org/reports/tr29/ */
const CLUSTER =
  /\p{RI}{2}|[^](?:[\p{M}\p{Emoji_Modifier}\u200c\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic}?)+|[^\0-\uffff]/gu;

/** Gives 1 for each offset that is between two grapheme clusters. */
export function clusterBoundaries(text: string): Uint8Array {
  const boundaries = new Uint8Array(text.length + 1).fill(1);
  for (const { index, 0: cluster } of text.matchAll(CLUSTER)) boundaries.fill(0, index + 1, index + cluster.length);
  return boundaries;
}

/** What `break-all` takes for a letter, for what goes before a number, and for what goes after one. */
const LETTER = '(?![\\u1100-\\u11ff\\u2e80-\\ud7ff°±])[\\p{L}\\p{N}\\p{So}\\p{Sm}#&*@^_`·•]';
const PREFIX = '[\\p{Sc}\\\\±]';
const POSTFIX = '[%°]';

/** Each match ends where `break-all` adds an opportunity. Punctuation still clings. */
const BREAK_ALL = new RegExp(
  [
    `(?:${LETTER}|${POSTFIX}|[/)\\]}!?])\\p{M}*(?=${LETTER}|${PREFIX}|[-(\\[{])`,
    `[,.:;\\u00ad\\u2010\\u2013](?=${LETTER}|-)`,
    '-(?=\\d)',
    `(?:[!?]|${PREFIX}|${POSTFIX})(?=${POSTFIX})`,
  ].join('|'),
  'gu',
);

const KEEP_ALL = /(?![\u0e00-\u0eff])[\p{L}\p{N}]\p{M}?(?=[\p{L}\p{N}])/gu;

/** Gives 1 for each offset before which a line may break. Spaces stay on the line that they end. */
export function breakOpportunities(text: string, rules: BreakRules): Uint8Array {
  if (rules.strictness === 'anywhere') return clusterBoundaries(text);
  const breaks = new Uint8Array(text.length + 1);
  const setAfter = (pattern: RegExp, value: number): void => {
    while (pattern.test(text)) breaks[pattern.lastIndex] = value;
  };
  setAfter(ASCII_BREAKS, 1);
  for (let match; (match = UNUSUAL.exec(text));) {
    let [start, end] = [match.index, match.index];
    while (start > 0 && !partsWords(text.charCodeAt(start - 1))) start--;
    while (end < text.length && !partsWords(text.charCodeAt(end))) end++;
    markUnicodeBreaks(text.slice(start, end), rules.strictness, (offset) => (breaks[start + offset] = 1));
    UNUSUAL.lastIndex = end;
  }
  if (rules.wordBreak === 'break-all') setAfter(BREAK_ALL, 1);
  if (rules.wordBreak === 'keep-all') setAfter(KEEP_ALL, 0);
  if (!rules.breaksAtSoftHyphens) setAfter(/\u00ad/g, 0);
  // An atomic inline may begin or end a line whatever is next to it.
  setAfter(/[^ \t\n](?=\ufffc)|\ufffc/g, 1);
  setAfter(rules.breaksSpaces ? /[ \t\n\u3000]/g : /[ \t\n](?![ \t\n])/g, 1);
  return breaks;
}
