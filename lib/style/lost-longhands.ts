// When a script edits declarations that hold `font` or `border`, jsdom 20 to 29 garble the shorthand's text, or leave a
// later longhand out of it. Their longhands are right, so those are put after the text.
import { SIDES } from './box-properties.js';

const FONT = ['font-size', 'font-family', 'font-style', 'font-weight'];
const BORDER = SIDES.flatMap((side) => [`border-${side}-style`, `border-${side}-width`]);

export const mayLoseLonghands = (text: string): boolean => /(^|[\s;{])(font|border):/.test(text);

/** A host that does not expand a shorthand lacks its first two longhands, and has lost nothing. */
function declarationsFor(style: CSSStyleDeclaration, longhands: readonly string[]): string {
  const values = longhands.map((name) => style.getPropertyValue(name));
  if (!values[0] || !values[1]) return '';
  return longhands.map((name, i) => (values[i] ? `;${name}:${values[i]}` : '')).join('');
}

/** Declarations to follow the text that the host gives for `style`. */
export const lostLonghands = (style: CSSStyleDeclaration): string =>
  declarationsFor(style, FONT) + declarationsFor(style, BORDER);
