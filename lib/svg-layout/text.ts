// Gives text layout what it needs from the rest of layout.
import { memoize } from '../dom/optional-builtins.js';
import { IDENTITY, invert, multiply, type Matrix } from '../geometry/matrix.js';
import { EMPTY_RECT, type Rect } from '../geometry/rect.js';
import { transformPath } from '../geometry/transform-path.js';
import { perSubtree } from '../scene/kept.js';
import type { StyledNode } from '../scene/styled-node.js';
import { pathDataSyntax } from '../syntax/path-data.js';
import { stringSyntax } from '../syntax/strings.js';
import type { TextLayout } from '../text/cells.js';
import { CharacterRange } from '../text/character-range.js';
import { textLayoutBy } from '../text/resume.js';
import type { Span, TextContext, TextPath } from '../text/spans.js';
import { ownTransform } from './ctm.js';
import { referencedResource, takesPart, textRootOf } from './rendering.js';
import { linearScreenMatrix } from './screen-ctm.js';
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

/** Their own transforms apply where they are used, and do not bear on how their content is laid out. */
const isUnscaling = ({ tag }: StyledNode): boolean => tag === 'pattern' || tag === 'clipPath' || tag === 'defs';

function layoutMatrixOf(text: StyledNode): Matrix {
  let whole = linearScreenMatrix(text);
  for (let each = text.parent; each?.parent; each = each.parent) {
    const undone = isUnscaling(each) && invert(linearScreenMatrix(each));
    if (undone) whole = multiply(multiply(linearScreenMatrix(each.parent), undone), whole);
  }
  return whole;
}

/** Chromium shapes text at the size that it has on the screen, and so rounds its metrics to the screen's pixels. */
function screenScaleOf(text: StyledNode): number {
  const { a, b, c, d } = layoutMatrixOf(text);
  const scale = Math.sqrt((a * a + b * b + c * c + d * d) / 2);
  return scale > 0 && isFinite(scale) ? scale : 1;
}

const CONTEXT: TextContext = { takesPart, pathOf, resolveLength, screenScaleOf };

const layoutOf = perSubtree(textLayoutBy(CONTEXT));

const spansOf = memoize(({ content }: TextLayout) => new Map(content.spans.map((span) => [span.node, span])));

const LAST_FEW = 16;

/** A text that is being added to has a new layout each time, and is asked for one of its last spans. */
function spanOf(layout: TextLayout, node: StyledNode): Span | undefined {
  return layout.content.spans.slice(-LAST_FEW).find((span) => span.node === node) ?? spansOf(layout).get(node);
}

/** The characters of a text, or of a part of one, that is laid out. */
export function textCharactersOf(node: StyledNode): CharacterRange {
  const text = textRootOf(node)!;
  const layout = layoutOf(text);
  const span = node === text ? layout.content.spans[0] : spanOf(layout, node);
  return span ? new CharacterRange(layout, span.start, span.end - span.start) : new CharacterRange();
}

/** In Chromium a text that has elements and no characters, as Inkscape leaves them, puts its origin in its parent's box. */
export function textBoundsOf(node: StyledNode): Rect | null {
  const bounds = textCharactersOf(node).bounds();
  return bounds ?? (node.tag === 'text' && layoutOf(node).content.spans.length > 1 ? EMPTY_RECT : null);
}
