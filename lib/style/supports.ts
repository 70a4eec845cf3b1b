// https://drafts.csswg.org/css-conditional-3/#at-supports
import { boundedCache } from '../dom/bounded-cache.js';
import { evaluateCondition, parseCondition, termsOf } from './conditions.js';
import { isCustomProperty, removeComments } from './css-syntax.js';
import { declare } from './declarations.js';
import { browserAccepts } from './other-properties.js';
import { isPropertyName } from './properties.js';
import { splitValue } from './property.js';
import { parseSelector } from './selectors/parser.js';
import { SHORTHANDS } from './shorthands.js';

const FONT_FORMATS = /^(collection|opentype|truetype|woff2?)$/i;
const FONT_TECHNOLOGIES = /^(features-(opentype|aat)|color-(colrv[01]|sbix|cbdt)|variations|palettes)$/i;

/** A property that we lay out is supported as far as we can read it, so that a sheet's fallback serves for the rest. */
export function supportsDeclaration(property: string, source: string): boolean {
  const value = removeComments(source).trim();
  if (splitValue(value, /[;!]/).length > 1) return false;
  if (isCustomProperty(property)) return /^--\S+$/.test(property);
  const name = property.toLowerCase();
  if (!value || name.startsWith('-internal-')) return false;
  return isPropertyName(name) || name in SHORTHANDS
    ? declare(name, value, 'standard').length > 0
    : browserAccepts(name, value);
}

function passes(inside: string, functionName: string): boolean {
  if (functionName === 'selector') return splitValue(inside, /,/).length === 1 && !!parseSelector(inside);
  if (functionName === 'font-format') return FONT_FORMATS.test(inside);
  if (functionName === 'font-tech') return FONT_TECHNOLOGIES.test(inside);
  const colon = inside.indexOf(':');
  if (functionName || colon < 0) return false;
  return supportsDeclaration(inside.slice(0, colon).trim(), inside.slice(colon + 1).replace(/!\s*important$/i, ''));
}

const answers = boundedCache<boolean>(256);

export function supportsCondition(text: string): boolean {
  return answers(text, () => {
    const condition = parseCondition(termsOf(text), passes);
    return !!condition && !!evaluateCondition(condition, (passed) => !!passed);
  });
}
