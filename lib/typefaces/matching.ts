// https://drafts.csswg.org/css-fonts/#font-matching-algorithm
import { appendTo } from '../dom/lists.js';
import { memoize } from '../dom/optional-builtins.js';
import { countWhile } from '../dom/search.js';
import { builtInTypeface, type Generic } from './built-in.js';
import type { Face, FontRequest, Range, Shaper, Typeface, Typefaces } from './typeface.js';

const NAMES: Record<Generic, string> = {
  sans: 'arial,helvetica,arimo,liberation sans,sans,sans-serif,system-ui,ui-sans-serif',
  serif: 'times new roman,times,tinos,liberation serif,serif,ui-serif',
  mono: 'courier new,courier,cousine,liberation mono,monospace,ui-monospace',
};

const GENERICS = new Map(
  Object.entries(NAMES).flatMap(([generic, names]) => names.split(',').map((name) => [name, generic as Generic])),
);

/** Which of the built-in typefaces has the metrics of a family, if any. */
export const genericOf = (family: string): Generic | undefined => GENERICS.get(family.toLowerCase());

export const nearestIn = ([least, greatest]: Range, wanted: number): number =>
  Math.max(least, Math.min(greatest, wanted));

/** Lower is better. Light text prefers lighter faces, bold text bolder ones, and normal text those up to 500. */
function weightPenalty(wanted: number, weight: number): number {
  const gap = Math.abs(weight - wanted);
  if (gap === 0 || wanted > 500) return weight >= wanted ? gap : 1000 + gap;
  if (wanted >= 400 && weight >= wanted && weight <= 500) return gap;
  return (weight <= wanted ? 1000 : 2000) + gap;
}

/** Narrow and normal text prefers narrower faces, and wide text wider ones. */
function stretchPenalty(wanted: number, stretch: number): number {
  const gap = wanted > 100 ? stretch - wanted : wanted - stretch;
  return gap >= 0 ? gap : 1000 - gap;
}

/** The width counts most, then the style, and then the weight. */
function penaltyOf(face: Face, { weight, stretch, italic }: FontRequest): number {
  return (
    1e6 * stretchPenalty(stretch, nearestIn(face.stretches, stretch)) +
    ((face.style === 'italic') === italic ? 0 : 1e4) +
    weightPenalty(weight, nearestIn(face.weights, weight))
  );
}

const familiesOf = memoize((faces: readonly Face[]) => {
  const families = new Map<string, Face[]>();
  for (const face of faces) appendTo(families, face.family.toLowerCase(), face);
  return families;
});

const facesOfFamily = <F extends Face>(faces: readonly F[], family: string): readonly F[] =>
  (familiesOf(faces).get(family.toLowerCase()) as F[] | undefined) ?? [];

/** The faces of a family that suit best, the last declared first. https://drafts.csswg.org/css-fonts/#composite-fonts */
export function compositeFace<F extends Face>(faces: readonly F[], family: string, request: FontRequest): F[] {
  const own = facesOfFamily(faces, family);
  const least = own.reduce((penalty, face) => Math.min(penalty, penaltyOf(face, request)), Infinity);
  return own.filter((face) => penaltyOf(face, request) === least).reverse();
}

export function covers({ unicodeRange }: Face, codePoint: number): boolean {
  if (!unicodeRange) return true;
  const place = countWhile(unicodeRange, (range) => range[1] < codePoint);
  return place < unicodeRange.length && unicodeRange[place][0] <= codePoint;
}

interface Candidate extends Shaper {
  /** Gives null where it cannot be the first available font. */
  asPrimary(): Typeface | null;
}

const SPACE = 0x20;

/** That are tried for one character. A CJK family for the web has about 120. */
const MAX_FACES = 512;

/** A face is read only once a character in its range is asked for. */
function candidateOf(face: Face, request: FontRequest): Candidate {
  let read: Typeface | null | undefined;
  const typeface = (): Typeface | null => (read === undefined ? (read = face.typefaceFor(request)) : read);
  return {
    asPrimary: () => (covers(face, SPACE) ? typeface() : null),
    has: (codePoint) => covers(face, codePoint) && !!typeface()?.has(codePoint),
    hasFeature: (tag) => !!typeface()?.hasFeature(tag),
    shape: (text, features) => typeface()!.shape(text, features),
  };
}

/** The faces that a document declares hide the families of the same name that `install` was given or that are built in. */
export function matchTypefaces(
  families: readonly string[],
  request: FontRequest,
  declared: readonly Face[],
  installed: readonly Face[],
): Typefaces {
  const ranked = [...installed].sort((a, b) => penaltyOf(a, request) - penaltyOf(b, request));
  const shapers: (Candidate | Typeface)[] = [];
  // A browser's default font is a serif.
  for (const family of [...new Set(families), 'serif']) {
    const composite = compositeFace(declared, family, request);
    const faces = composite.length ? composite : facesOfFamily(ranked, family);
    for (const face of faces) if (shapers.length < MAX_FACES) shapers.push(candidateOf(face, request));
    const generic = composite.length && family !== 'serif' ? undefined : genericOf(family);
    const builtIn = generic && builtInTypeface(generic, request.weight, request.italic);
    if (builtIn && !shapers.includes(builtIn)) shapers.push(builtIn);
  }
  for (const face of ranked) shapers.push(candidateOf(face, request));
  return withPrimaryFirst(shapers);
}

/** https://drafts.csswg.org/css-fonts/#first-available-font */
function withPrimaryFirst(shapers: readonly (Candidate | Typeface)[]): Typefaces {
  const primaryOf = (shaper: Candidate | Typeface): Typeface | null =>
    'asPrimary' in shaper ? shaper.asPrimary() : shaper;
  const place = shapers.findIndex(primaryOf);
  const chosen = shapers[place];
  const primary = primaryOf(chosen)!;
  const earlier = shapers.slice(0, place);
  const has = (codePoint: number): boolean => chosen.has(codePoint) && !earlier.some((each) => each.has(codePoint));
  return [primary === shapers[0] ? primary : { ...primary, has }, ...shapers.filter((shaper) => shaper !== chosen)];
}
