// The common predefined counter styles. Any other counts in decimal. https://drafts.csswg.org/css-counter-styles/#simple-numeric
import { table } from '../../syntax/syntax.js';

const LATIN = 'abcdefghijklmnopqrstuvwxyz';

const ALPHABETS = table({ alpha: LATIN, latin: LATIN, greek: 'αβγδεζηθικλμνξοπρστυφχψω' });

export const SYMBOLS = table({ disc: '•', circle: '◦', square: '■', 'disclosure-open': '▾', 'disclosure-closed': '▸' });

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(value: number): string {
  let text = '';
  for (const [symbol, weight] of ROMAN) for (; value >= weight; value -= weight) text += symbol;
  return text;
}

function alphabetic(value: number, alphabet: string): string {
  let text = '';
  for (; value > 0; value = Math.floor((value - 1) / alphabet.length)) {
    text = alphabet[(value - 1) % alphabet.length] + text;
  }
  return text;
}

export function formatCounter(value: number, style: string): string {
  if (style === 'none') return '';
  if (style === 'decimal-leading-zero') return String(value).padStart(2, '0');
  const [, letterCase, system = ''] = /^(lower|upper)-(.*)$/.exec(style) ?? [];
  const alphabet = ALPHABETS[system];
  const letters = alphabet ? alphabetic(value, alphabet) : system === 'roman' && value < 4000 ? roman(value) : '';
  return SYMBOLS[style] ?? ((letterCase === 'upper' ? letters.toUpperCase() : letters) || String(value));
}
