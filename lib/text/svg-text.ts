// The layout of a `text` element.
import type { StyledNode } from '../scene/styled-node.js';
import { CharacterRange, type Character } from './character.js';
import { addressableCharacters, applyTextLengths, assignPositions, shapeCharacters } from './characters.js';
import { positionCharacters } from './positioning.js';
import { readTextTree, type TextContext, type TextTree } from './spans.js';

type Layout = Map<Element, CharacterRange>;

function layOut({ root, vertical }: TextTree): Layout {
  const { characters, extents } = addressableCharacters(root);
  assignPositions(characters, extents);
  shapeCharacters(characters);
  applyTextLengths(characters, extents, vertical ? 'dy' : 'dx');
  positionCharacters(characters, vertical);
  const units: Character[] = [];
  const offsets = characters.map((character) => {
    const offset = units.length;
    units.push(character);
    if (character.codePoint > 0xffff) units.push(character);
    return offset;
  });
  offsets.push(units.length);
  return new Map(
    extents.map(({ span, start, end }) => [
      span.element,
      new CharacterRange(units, offsets[start], offsets[end] - offsets[start]),
    ]),
  );
}

/** One for each document: enough to make asking for each character in turn linear, and it holds little memory. */
const lastLayouts = new WeakMap<Document, { key: readonly unknown[]; layout: Layout }>();

/** The characters of `part`, which is the text or an element in it. */
export function charactersOf(text: StyledNode, part: Element, context: TextContext): CharacterRange {
  const tree = readTextTree(text, context);
  let last = lastLayouts.get(part.ownerDocument);
  if (last?.key.length !== tree.key.length || last.key.some((value, i) => value !== tree.key[i])) {
    lastLayouts.set(part.ownerDocument, (last = { key: tree.key, layout: layOut(tree) }));
  }
  return last.layout.get(part) ?? new CharacterRange();
}
