// https://drafts.csswg.org/css-fonts/#font-matching-algorithm
import { builtInTypeface, type Generic } from './built-in.js';
import type { LoadedFont, Typeface } from './typeface.js';

const NAMES: Record<Generic, string> = {
  sans: 'arial,helvetica,arimo,liberation sans,sans-serif,system-ui,ui-sans-serif',
  serif: 'times new roman,times,tinos,liberation serif,serif,ui-serif',
  mono: 'courier new,courier,cousine,liberation mono,monospace,ui-monospace',
};

const GENERICS = new Map(
  Object.entries(NAMES).flatMap(([generic, names]) => names.split(',').map((name) => [name, generic as Generic])),
);

/** Lower is better. Light text prefers lighter faces, bold text bolder ones, and normal text those up to 500. */
function weightPenalty(wanted: number, weight: number): number {
  const gap = Math.abs(weight - wanted);
  if (wanted > 500) return weight >= wanted ? gap : 1000 + gap;
  if (wanted >= 400 && weight >= wanted && weight <= 500) return gap;
  return (weight <= wanted ? 1000 : 2000) + gap;
}

/** The typefaces to try for each character, in order. The first gives the line its metrics. */
export function matchTypefaces(
  families: readonly string[],
  weight: number,
  italic: boolean,
  fonts: readonly LoadedFont[],
): Typeface[] {
  const penalty = (font: LoadedFont): number =>
    ((font.style === 'italic') === italic ? 0 : 10_000) + weightPenalty(weight, font.weight);
  const ranked = [...fonts].sort((a, b) => penalty(a) - penalty(b));
  const typefaces: Typeface[] = [];
  // A browser's default font is a serif.
  for (const family of [...families, 'serif']) {
    const name = family.toLowerCase();
    const own = ranked.filter((font) => font.family.toLowerCase() === name);
    const generic = GENERICS.get(name);
    typefaces.push(...own.map((font) => font.typeface));
    if (generic) typefaces.push(builtInTypeface(generic, weight, italic));
  }
  return [...new Set([...typefaces, ...ranked.map((font) => font.typeface)])];
}
