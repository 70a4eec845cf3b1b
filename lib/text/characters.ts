// From spans to shaped characters. https://svgwg.org/svg2-draft/text.html#TextLayoutAlgorithm
import { Character } from './character.js';
import { POSITIONS, type Span } from './spans.js';
import { isSameFont, isText, shapeRun, transformCase } from './used-font.js';

/** The characters of a span, by index into those of the whole text. */
export interface Extent {
  readonly span: Span;
  start: number;
  end: number;
}

const SPACE = 0x20;

const collapses = ({ whiteSpace }: Span): boolean => whiteSpace === 'collapse' || whiteSpace === 'preserve-breaks';

/** Gives the extents outermost first. Line breaks and tabs become spaces, as in browsers. */
export function addressableCharacters(root: Span): { characters: Character[]; extents: Extent[] } {
  const characters: Character[] = [];
  const extents: Extent[] = [];
  let afterSpace = true;

  function addText(node: Text, span: Span): void {
    const collapsing = collapses(span);
    const text = transformCase(node.data, span.textTransform);
    for (let offset = 0; offset < text.length; offset++) {
      const codePoint = text.codePointAt(offset)!;
      const isSpace = codePoint === SPACE || codePoint === 9 || codePoint === 10 || codePoint === 13;
      if (!(isSpace && collapsing && afterSpace)) {
        characters.push(new Character(isSpace ? SPACE : codePoint, span, node, offset));
      }
      afterSpace = isSpace && collapsing;
      if (codePoint > 0xffff) offset++;
    }
  }

  function addSpan(span: Span): void {
    const extent = { span, start: characters.length, end: 0 };
    extents.push(extent);
    for (const child of span.content) {
      if (isText(child)) addText(child, span);
      else addSpan(child);
    }
    extent.end = characters.length;
  }

  addSpan(root);
  const last = characters.at(-1);
  if (last?.codePoint === SPACE && collapses(last.span)) characters.pop();
  for (const extent of extents) {
    extent.end = Math.min(extent.end, characters.length);
    extent.start = Math.min(extent.start, extent.end);
  }
  return { characters, extents };
}

/** An inner element's values replace an outer one's, and the last rotation lasts to the end of its element. */
export function assignPositions(characters: readonly Character[], extents: readonly Extent[]): void {
  for (const { span, start, end } of extents) {
    POSITIONS.forEach((name, k) => {
      const values = span.positions[k]?.() ?? [];
      for (let i = 0; i < values.length && start + i < end; i++) {
        const character = characters[start + i];
        character.given = { ...character.given, [name]: values[i] };
      }
    });
    const { rotate } = span;
    for (let i = start; i < end && rotate.length; i++) {
      characters[i].angle = rotate[Math.min(i - start, rotate.length - 1)];
    }
  }
  characters.forEach((character, i) => {
    const { given, span } = character;
    character.startsChunk =
      i === 0 || given.x !== undefined || given.y !== undefined || span.track !== characters[i - 1].span.track;
  });
}

export function shapeCharacters(characters: readonly Character[]): void {
  for (let start = 0, end = 1; start < characters.length; start = end++) {
    const { font } = characters[start].span;
    while (end < characters.length && !characters[end].startsChunk && isSameFont(font, characters[end].span.font)) {
      end++;
    }
    const run = characters.slice(start, end);
    shapeRun(
      run.map(({ codePoint }) => codePoint),
      font,
    ).forEach(({ glyph, advance }, i) => {
      run[i].glyph = glyph;
      run[i].advance = advance;
    });
  }
}

/** Inner elements first. https://svgwg.org/svg2-draft/text.html#TextElementTextLengthAttribute */
export function applyTextLengths(
  characters: readonly Character[],
  extents: readonly Extent[],
  shift: 'dx' | 'dy',
): void {
  const settled = new Set<Character>();
  for (const { span, start, end } of [...extents].reverse()) {
    if (span.textLength === null) continue;
    const all = characters.slice(start, end);
    const natural = all.reduce(
      (sum, { advance, gap, given }, i) => sum + advance + gap + (i ? (given[shift] ?? 0) : 0),
      0,
    );
    const free = all.filter((character) => character.advance !== 0 && !settled.has(character));
    const excess = span.textLength - natural;
    if (span.stretches) {
      const stretch = 1 + excess / free.reduce((sum, { advance }) => sum + advance, 0);
      for (const character of isFinite(stretch) ? free : []) {
        Object.assign(character, { stretch, advance: character.advance * stretch });
      }
    } else {
      const last = all.findLast(({ advance }) => advance !== 0);
      const spaced = free.filter((character) => character !== last);
      for (const character of spaced) character.gap = excess / spaced.length;
    }
    for (const character of all) settled.add(character);
  }
}
