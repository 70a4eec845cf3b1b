// When a script edits declarations that hold `font` or `border`, jsdom 20 to 29 garble the shorthand's text, or leave a
// later longhand out of it. Their longhands are right, so those are put after the text.
import { settingsOf } from '../dom/settings.js';
import { SIDES } from './box-properties.js';

const FONT = ['font-size', 'font-family', 'font-style', 'font-weight'];
const BORDER = SIDES.flatMap((side) => [`border-${side}-style`, `border-${side}-width`]);

const mayLoseLonghands = (text: string): boolean => /(^|[\s;{])(font|border):/.test(text);

/** A host that does not expand a shorthand lacks its first two longhands, and has lost nothing. */
function declarationsFor(style: CSSStyleDeclaration, longhands: readonly string[]): string {
  const values = longhands.map((name) => style.getPropertyValue(name));
  if (!values[0] || !values[1]) return '';
  return longhands.map((name, i) => (values[i] ? `;${name}:${values[i]}` : '')).join('');
}

const lostLonghands = (style: CSSStyleDeclaration): string =>
  declarationsFor(style, FONT) + declarationsFor(style, BORDER);

const squeezed = (text: string): string => text.replace(/[\s;]+/g, '');

/** Only text that the host would write itself can have lost anything. Any other is the author's, and stands. */
export function wholeInlineText(element: Element, text: string): string {
  const style = mayLoseLonghands(text) && (element as Partial<SVGElement>).style;
  if (style) settingsOf(element)?.signals?.watchInlineStyle(element);
  return style && squeezed(style.cssText) === squeezed(text) ? text + lostLonghands(style) : text;
}
