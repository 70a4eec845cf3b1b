// The layout of a `text` element.
import type { StyledNode } from '../scene/styled-node.js';
import { CharacterRange, type Character } from './character.js';
import { addressableCharacters, applyTextLengths, assignPositions, shapeCharacters } from './characters.js';
import { positionCharacters } from './positioning.js';
import { readTextTree, type TextContext } from './spans.js';

type Layout = Map<Element, CharacterRange>;

const CHARACTER_COST = 18;

/** The characters of the text, and of each element in it. */
export function layOutText(text: StyledNode, context: TextContext): Layout {
  const { root, vertical } = readTextTree(text, context);
  const { characters, extents } = addressableCharacters(root);
  text.scene.spend(characters.length * CHARACTER_COST);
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
