// Widths for Arabic where no typeface has it. A letter's width follows from its skeleton, whatever its dots, and from
// the sides on which it joins. https://www.unicode.org/versions/latest/core-spec/chapter-9/#G7462

/** In em: alone, joined to the letter before, to the letter after, and to both. With two, it never joins the next. */
type Forms = readonly number[];

/** Between those of DejaVu Sans, Noto Sans Arabic and Noto Naskh Arabic. */
const SKELETONS: [letters: string, forms: Forms][] = [
  ['ء', [0.44]],
  ['اآأإٱ', [0.25, 0.28]],
  ['بتثٮٹپ', [0.9, 0.96, 0.28, 0.31]],
  ['جحخچ', [0.64, 0.66, 0.62, 0.65]],
  ['دذڈ', [0.45, 0.51]],
  ['رزڑژ', [0.41, 0.45]],
  ['سش', [1.15, 1.19, 0.76, 0.8]],
  ['صض', [1.21, 1.23, 0.85, 0.87]],
  ['طظ', [0.83, 0.85, 0.71, 0.72]],
  ['عغ', [0.57, 0.51, 0.54, 0.47]],
  ['فڤ', [0.96, 0.99, 0.45, 0.46]],
  ['ق', [0.73, 0.76, 0.45, 0.46]],
  ['كکگ', [0.79, 0.86, 0.44, 0.51]],
  ['ل', [0.68, 0.69, 0.26, 0.29]],
  ['م', [0.53, 0.59, 0.51, 0.52]],
  ['نں', [0.67, 0.69, 0.28, 0.31]],
  ['هہھ', [0.45, 0.49, 0.54, 0.45]],
  ['ةۀە', [0.45, 0.5]],
  ['وؤۆۇ', [0.47, 0.49]],
  ['يىئیې', [0.72, 0.75, 0.31, 0.34]],
  ['ے', [0.77, 0.57]],
  ['ـ', [0.26, 0.26, 0.26, 0.26]],
  ['،؛٫٬۔', [0.29]],
  ['؟', [0.46]],
];
const OTHER_LETTER: Forms = [0.7, 0.74, 0.42, 0.45];
const OTHER_SIGN: Forms = [0.53];
const LAM_ALEF: Forms = [0.56, 0.6];

const FORMS = new Map(SKELETONS.flatMap(([letters, forms]) => [...letters].map((letter) => [letter, forms])));

export const ARABIC = /[\u0600-\u06ff\u0750-\u077f]/;

const MARK = /\p{Mn}/u;

function formsOf(character = ''): Forms {
  return FORMS.get(character) ?? (ARABIC.test(character) && /\p{L}/u.test(character) ? OTHER_LETTER : OTHER_SIGN);
}

/** Marks do not part letters. */
function neighbourOf(text: string, index: number, step: 1 | -1): number {
  do index += step;
  while (MARK.test(text[index] ?? ''));
  return index;
}

const isLamAlef = (text: string, lam: number, alef: number): boolean =>
  text[lam] === 'ل' && formsOf(text[alef]) === formsOf('ا');

export function arabicWidthAt(text: string, index: number): number {
  const before = neighbourOf(text, index, -1);
  const after = neighbourOf(text, index, 1);
  // The two letters of the ligature share its width.
  if (isLamAlef(text, before, index)) return arabicWidthAt(text, before);
  const followsJoiner = formsOf(text[before]).length === 4;
  if (isLamAlef(text, index, after)) return LAM_ALEF[+followsJoiner] / 2;
  const forms = formsOf(text[index]);
  const joinsBefore = followsJoiner && forms.length > 1;
  const joinsAfter = forms.length === 4 && formsOf(text[after]).length > 1;
  return forms[(joinsBefore ? 1 : 0) + (joinsAfter ? 2 : 0)];
}
