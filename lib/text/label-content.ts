// The content of an HTML block as a flat run of pieces: words, spaces, and the boxes among them.
// https://drafts.csswg.org/css-text/#white-space-processing
import { BoxModel, isOutOfFlow } from './box-model.js';
import type { StyledNode } from '../scene/styled-node.js';
import { serializeWhiteSpace } from '../style/inline-properties.js';
import { WIDE } from '../typefaces/guessed-glyphs.js';
import { advancesOf, transformCase, usedFontOf } from './used-font.js';

export interface Piece {
  /**
   * A `space` is dropped at the end of a line. An `edge` is an inline element's margin, border or padding. An `atom` is
   * an image or an inline block. A `positioned` box is out of the flow.
   */
  readonly kind: 'word' | 'space' | 'edge' | 'break' | 'atom' | 'block' | 'positioned';
  /** The element whose text it is, or that it is. */
  readonly node: StyledNode;
  /** The inline elements that it is in, outermost first. */
  readonly inlines: readonly StyledNode[];
  /** Zero for a box, whose width depends on the room. */
  readonly width: number;
  /** The advances of a word's characters, where it may be split if it is too long for a line. */
  readonly letters?: readonly number[];
  breakAfter: boolean;
}

export const isReplaced = ({ tag, element }: StyledNode): boolean =>
  tag === 'svg' || /^(img|canvas|video|iframe)$/.test(element.localName);

const TAB_SIZE = 8;

/** Marks, joiners, and closing punctuation; then joiners and opening punctuation. Each with its CJK forms. */
const CLINGS_TO_PREVIOUS =
  /[\p{M}\u200d\u2060\u00a0,.:;!?)\]}\u3001\u3002\uff0c\uff0e\uff1a\uff1b\uff01\uff1f\uff09\u300d\u300f\u3011]/u;
const CLINGS_TO_NEXT = /[\u200d\u2060\u00a0([{\uff08\u300c\u300e\u3010]/;

/** The commonest rules of https://www.unicode.org/reports/tr14/, as Chromium has them for ASCII. */
function breaksBetween(before: string, letter: string, after: string, wordBreak: string): boolean {
  if (CLINGS_TO_PREVIOUS.test(after) || CLINGS_TO_NEXT.test(letter)) return false;
  if (wordBreak === 'break-all' || /[\u200b\u00ad\u2010\u2013\u2014?]/.test(letter)) return true;
  if (letter === '-') return !/\d/.test(after) || /[a-z\d]/i.test(before);
  return wordBreak !== 'keep-all' && (WIDE.test(letter + after) || /\p{Emoji_Presentation}/u.test(letter));
}

class PieceReader {
  readonly pieces: Piece[] = [];
  /** Whether a collapsible space here would follow another, or start a line. */
  private afterSpace = true;

  readContent(parent: StyledNode, inlines: readonly StyledNode[]): void {
    for (const child of parent.content()) {
      if ('nodeType' in child) this.readText(child.data, parent, inlines);
      else if (child.tag === '' || child.tag === 'svg') this.readElement(child, inlines);
    }
  }

  private add(
    kind: Piece['kind'],
    node: StyledNode,
    inlines: readonly StyledNode[],
    width = 0,
    letters?: number[],
  ): Piece {
    const piece = { kind, node, inlines, width, letters, breakAfter: false };
    this.pieces.push(piece);
    return piece;
  }

  private allowBreak(node: StyledNode): void {
    const last = this.pieces.at(-1);
    if (last && node.get('text-wrap-mode') === 'wrap') last.breakAfter = true;
  }

  private readElement(node: StyledNode, inlines: readonly StyledNode[]): void {
    const display = node.get('display');
    if (display === 'none') return;
    if (display === 'contents') return this.readContent(node, inlines);
    if (node.element.localName === 'wbr') return this.allowBreak(node);
    if (isOutOfFlow(node)) return void this.add('positioned', node, inlines);
    if (node.element.localName === 'br' || !display.startsWith('inline')) {
      this.add(node.element.localName === 'br' ? 'break' : 'block', node, inlines);
      this.afterSpace = true;
    } else if (display !== 'inline' || isReplaced(node)) {
      this.allowBreak(node.parent!);
      this.add('atom', node, inlines);
      this.allowBreak(node.parent!);
      this.afterSpace = false;
    } else this.readInline(node, inlines);
  }

  private readInline(node: StyledNode, outer: readonly StyledNode[]): void {
    const { margin, inset } = new BoxModel(node, { width: 0, height: null });
    const inlines = [...outer, node];
    if (margin.left) this.add('edge', node, outer, margin.left);
    this.add('edge', node, inlines, inset.left);
    this.readContent(node, inlines);
    // A break just inside the end of an element is taken just outside it.
    const last = this.pieces.at(-1)!;
    const { breakAfter } = last;
    last.breakAfter = false;
    this.add('edge', node, inlines, inset.right);
    if (margin.right) this.add('edge', node, outer, margin.right);
    this.pieces.at(-1)!.breakAfter = breakAfter;
  }

  private readText(source: string, node: StyledNode, inlines: readonly StyledNode[]): void {
    const mode = serializeWhiteSpace(node.get('white-space-collapse'), node.get('text-wrap-mode'));
    const text = transformCase(source, node.get('text-transform'));
    const collapsing = /^(normal|nowrap|pre-line)$/.test(mode);
    const lines = mode === 'normal' || mode === 'nowrap' ? [text] : text.split('\n');
    lines.forEach((line, i) => {
      if (i > 0) this.add('break', node, inlines);
      let spaced = collapsing ? line.replace(/[ \t\n\r]+/g, ' ') : line.replaceAll('\t', ' '.repeat(TAB_SIZE));
      if (collapsing && (i > 0 || this.afterSpace)) spaced = spaced.replace(/^ /, '');
      if (spaced || i > 0) this.afterSpace = !spaced || (collapsing && spaced.endsWith(' '));
      this.readLine([...spaced], node, inlines, mode);
    });
  }

  private readLine(letters: string[], node: StyledNode, inlines: readonly StyledNode[], mode: string): void {
    if (!letters.length) return;
    const advances = advancesOf(letters.map((letter) => letter[0]).join(''), usedFontOf(node.style));
    const wordBreak = node.get('word-break');
    const splittable =
      !/^(nowrap|pre)$/.test(mode) && (wordBreak === 'break-word' || node.get('overflow-wrap') !== 'normal');
    let start = 0;
    letters.forEach((letter, i) => {
      const next = letters[i + 1] ?? ' ';
      const isSpace = letter === ' ';
      const breaks = isSpace || (next !== ' ' && breaksBetween(letters[i - 1] ?? '', letter, next, wordBreak));
      if (!breaks && next !== ' ') return;
      const widths = advances.slice(start, (start = i + 1));
      const kind = isSpace && mode !== 'pre' && mode !== 'break-spaces' ? 'space' : 'word';
      this.add(
        kind,
        node,
        inlines,
        widths.reduce((sum, width) => sum + width),
        splittable ? widths : undefined,
      );
      if (breaks) this.allowBreak(node);
    });
  }
}

export function piecesOf(block: StyledNode): Piece[] {
  const reader = new PieceReader();
  reader.readContent(block, []);
  return reader.pieces;
}
