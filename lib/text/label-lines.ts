// Breaks pieces into lines, and works out their heights. https://www.w3.org/TR/CSS22/visudet.html#line-height
import { snap } from './box-model.js';
import { fontSizeOf, lineHeightOf } from '../style/font.js';
import { usedLength } from '../style/property.js';
import type { StyledNode } from '../scene/styled-node.js';
import type { Piece } from './label-content.js';
import { usedFontOf, xHeightOf } from './used-font.js';

/** Chromium lets a line be this much too long, for the sake of rounding. */
const SLACK = 1 / 64;

const sumOf = (pieces: readonly Piece[]): number => pieces.reduce((sum, { width }) => sum + width, 0);

function withoutTrailingSpaces(pieces: readonly Piece[]): Piece[] {
  const last = pieces.findLastIndex(({ kind }) => kind === 'word' || kind === 'atom');
  return pieces.filter(({ kind }, i) => i <= last || kind !== 'space');
}

export const widthOfLine = (line: readonly Piece[]): number =>
  Math.ceil(sumOf(withoutTrailingSpaces(line)) * 64 - 1e-6) / 64;

/** The runs of pieces that stay together. */
function unbreakableRuns(pieces: readonly Piece[]): Piece[][] {
  const runs: Piece[][] = [[]];
  pieces.forEach((piece, i) => {
    runs[runs.length - 1].push(piece);
    if (piece.kind === 'break' || (piece.breakAfter && pieces[i + 1]?.kind !== 'break')) runs.push([]);
  });
  return runs;
}

const splitIntoLetters = (piece: Piece): Piece[] =>
  piece.letters?.map((width) => ({ ...piece, width, letters: undefined, breakAfter: true })) ?? [piece];

/** `overflow-wrap: break-word` splits a word that overflows, but does not let a box shrink to less than the word. */
const splitsAnywhere = ({ node }: Piece): boolean =>
  node.get('overflow-wrap') === 'anywhere' || node.get('word-break') === 'break-word';

export function breakIntoLines(pieces: readonly Piece[], room: number, forMinimum = false): Piece[][] {
  const lines: Piece[][] = [[]];
  let used = 0;

  function place(run: readonly Piece[], startsLine: boolean): void {
    const width = widthOfLine(run);
    if (startsLine || (used > 0 && width > 0 && used + width > room + SLACK)) {
      lines.push([]);
      used = 0;
    }
    for (const piece of run) lines[lines.length - 1].push(piece);
    used += sumOf(run);
  }

  let forced = false;
  for (const run of unbreakableRuns(pieces)) {
    const splits =
      widthOfLine(run) > room + SLACK && run.some((piece) => piece.letters && (!forMinimum || splitsAnywhere(piece)));
    const parts = splits ? unbreakableRuns(run.flatMap(splitIntoLetters)) : [run];
    parts.forEach((part, i) => place(part, i === 0 && (forced || (splits && used > 0))));
    forced = run.at(-1)?.kind === 'break';
  }
  return lines.map(withoutTrailingSpaces);
}

/** How far a box reaches above the line's baseline, and below it. */
export interface Reach {
  readonly above: number;
  readonly below: number;
}

/** That of an inline box, which is its font's with half the leading on each side. */
export function reachOfText(node: StyledNode): Reach {
  const { ascent, descent } = usedFontOf(node.style);
  const height = snap(lineHeightOf(node));
  const above = ascent + Math.floor((height - ascent - descent) / 2);
  return { above, below: height - above };
}

/** How far `vertical-align` lifts a box's baseline above its parent's. `top` and `bottom` go by the parent's line. */
export function liftOf(node: StyledNode, { above, below }: Reach): number {
  const align = node.get('vertical-align');
  if (align === 'baseline') return 0;
  if (typeof align !== 'string') return usedLength(align, () => lineHeightOf(node));
  const parent = node.parent!;
  if (align === 'sub') return -(fontSizeOf(parent) / 5 + 1);
  if (align === 'super') return fontSizeOf(parent) / 3 + 1;
  const font = usedFontOf(parent.style);
  if (align === 'middle') return (xHeightOf(font) + below - above) / 2;
  const line = align.startsWith('text-') ? { above: font.ascent, below: font.descent } : reachOfText(parent);
  return align.endsWith('top') ? line.above - above : below - line.below;
}
