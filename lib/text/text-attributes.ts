// The attributes that place an element's characters. They outlast changes to its text.
// https://svgwg.org/svg2-draft/text.html#TSpanAttributes
import { perNode } from '../scene/kept.js';
import { lengthListSyntax, lengthSyntax, type Length } from '../syntax/length.js';
import { numberListSyntax } from '../syntax/numbers.js';
import { stringSyntax } from '../syntax/strings.js';

const LISTS = ['x', 'y', 'dx', 'dy'] as const;

export interface TextAttributes {
  /** Only those that it has. */
  readonly lists: readonly { readonly name: (typeof LISTS)[number]; readonly lengths: readonly Length[] }[];
  readonly rotate: readonly number[] | null;
  readonly textLength: Length | null;
  /** Whether that is reached by widening its glyphs, and not by spacing them. */
  readonly stretches: boolean;
}

const NONE: TextAttributes = { lists: [], rotate: null, textLength: null, stretches: false };

export const textAttributesOf = perNode((node): TextAttributes => {
  if (node.tag === 'a' || (!node.attributeNames.length && !node.tree.animator)) return NONE;
  const isPositioned = node.tag !== 'textPath';
  const lists = [];
  for (const name of LISTS) {
    const lengths = isPositioned && node.attribute(name, lengthListSyntax);
    if (lengths) lists.push({ name, lengths });
  }
  const asked = node.attribute('textLength', lengthSyntax);
  const textLength = asked && asked.value > 0 ? asked : null;
  return {
    lists,
    rotate: isPositioned ? node.attribute('rotate', numberListSyntax) : null,
    textLength,
    stretches: !!textLength && node.attribute('lengthAdjust', stringSyntax) === 'spacingAndGlyphs',
  };
});
