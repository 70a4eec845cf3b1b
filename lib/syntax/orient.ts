// https://svgwg.org/svg2-draft/painting.html#OrientAttribute
import { kindOf, readDimension, serializeDimension, type Dimension } from './dimension.js';
import { toFiniteFloat } from './float.js';
import { parseWhole } from './scanner.js';
import type { Syntax } from './syntax.js';

/** An angle, which is zero where there is a keyword. */
export interface Orient extends Dimension {
  readonly keyword?: 'auto' | 'auto-start-reverse';
}

export const ZERO_ANGLE: Orient = { value: 0, unit: '' };

export const orientSyntax: Syntax<Orient> = {
  parse(text) {
    if (text === 'auto' || text === 'auto-start-reverse') return { ...ZERO_ANGLE, keyword: text };
    const angle = parseWhole(text, readDimension);
    if (!angle || angle.math || kindOf(angle) === 'length') return null;
    return { value: toFiniteFloat(angle.value), unit: angle.unit };
  },
  serialize: (orient) => orient.keyword ?? serializeDimension(orient),
};
