// Gives text layout what it needs from the rest of layout.
import { IDENTITY } from '../geometry/matrix.js';
import type { Rect } from '../geometry/rect.js';
import { transformPath } from '../geometry/transform-path.js';
import { perSubtree } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { pathDataSyntax } from '../syntax/path-data.js';
import { stringSyntax } from '../syntax/strings.js';
import { CharacterRange } from '../text/character.js';
import { layOutText } from '../text/svg-text.js';
import type { TextContext, TextPath } from '../text/spans.js';
import { linearScreenMatrix, ownTransform } from './ctm.js';
import { referencedResource, takesPart, textRootOf } from './rendering.js';
import { measureOf, pathLengthScale, shapeOf, shapeOfCommands } from './shapes.js';
import { resolveLength } from './viewport.js';

function pathOf(textPath: StyledNode): TextPath | null {
  const inline = textPath.attribute('path', pathDataSyntax);
  if (inline && !shapeOfCommands(inline).isEmpty) {
    return { measure: measureOf(shapeOfCommands(inline).path()), scale: 1 };
  }
  const target = referencedResource(textPath, textPath.attribute('href', stringSyntax), 'path');
  const path = target && shapeOf(target).path();
  if (!path?.length) return null;
  const matrix = ownTransform(target!, (node) => shapeOf(node).bounds);
  const measure = measureOf(matrix === IDENTITY ? path : transformPath(matrix, path));
  return { measure, scale: pathLengthScale(target!, path) };
}

/** Chromium shapes text at the size that it has on the screen, and so rounds its metrics to the screen's pixels. */
function screenScaleOf(text: StyledNode): number {
  const { a, b, c, d } = linearScreenMatrix(text);
  const scale = Math.sqrt((a * a + b * b + c * c + d * d) / 2);
  return scale > 0 && isFinite(scale) ? scale : 1;
}

const CONTEXT: TextContext = { takesPart, pathOf, resolveLength, screenScaleOf };

const layoutOf = perSubtree((text) => layOutText(text, CONTEXT));

/** The characters of a text, or of a part of one, that is laid out. */
export const textCharactersOf = (node: StyledNode): CharacterRange =>
  layoutOf(textRootOf(node)!).get(node.element) ?? new CharacterRange();

export const textBoundsOf = (node: StyledNode): Rect | null => textCharactersOf(node).bounds();
