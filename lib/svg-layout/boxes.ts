// https://svgwg.org/svg2-draft/coords.html#BoundingBoxes
import { LIMITS, overLimit } from '../dom/limits.js';
import type { SVGBoundingBoxOptions } from '../generated/types.js';
import { IDENTITY, invert, multiply, type Matrix } from '../geometry/matrix.js';
import {
  Bounds,
  EMPTY_RECT,
  hasArea,
  inflate,
  intersection,
  transformRect,
  unitSquareTo,
  type Rect,
} from '../geometry/rect.js';
import { perNode, type StyledNode } from '../scene/styled-node.js';
import { stringSyntax } from '../syntax/strings.js';
import { contentOffset, localTransform, ownTransform, type BoxFinder } from './ctm.js';
import { markersOf } from './markers.js';
import { drawnChildren, isOutermost, isViewport, referencedResource, SHAPES, textRootOf } from './rendering.js';
import { shapeOf } from './shapes.js';
import { paintedStrokeWidth, strokeBoundsOf } from './stroke.js';
import { textBoundsOf } from './text.js';
import { fitViewBox, geometryRectOf, viewportRectOf } from './viewport.js';

export const OBJECT_BOX: SVGBoundingBoxOptions = { fill: true, stroke: false, markers: false, clipped: false };
export const STROKE_BOX: SVGBoundingBoxOptions = { ...OBJECT_BOX, stroke: true };

/** The reference box of a `use` leaves out its `x` and `y`. */
const withoutOffset = (node: StyledNode, box: Rect): Rect => transformRect(invert(contentOffset(node))!, box);

const clipsOverflow = (node: StyledNode): boolean => !/^(visible|auto)$/.test(node.get('overflow'));

/** The boxes of one kind, in one measurement. Each is in its element's own user space, and null where nothing is drawn. */
class BoxMeasure {
  constructor(
    private readonly options: SVGBoundingBoxOptions,
    /** The elements being measured, outermost first. A marker or a clipping path among them is circular. */
    private readonly open: Element[] = [],
    /** Answers for a child in place of this measure. */
    private readonly known?: (child: StyledNode) => Rect | null,
  ) {}

  boxOf(node: StyledNode): Rect | null {
    if (this.open.push(node.element) > LIMITS.nesting) throw overLimit('nesting');
    node.scene.stopwatch.step();
    const box = this.unclippedBox(node);
    const result = box && this.options.clipped ? this.clip(node, box) : box;
    this.open.pop();
    return result;
  }

  private unclippedBox(node: StyledNode): Rect | null {
    if (SHAPES.has(node.tag)) return this.shapeBox(node);
    if (node.tag === 'image' || node.tag === 'foreignObject') {
      const box = geometryRectOf(node);
      return hasArea(box) ? box : null;
    }
    if (textRootOf(node)) return this.textBox(node);
    // As in browsers, this joins the children's transformed boxes, and so is not tight around a rotated child.
    const bounds = new Bounds();
    const offset = contentOffset(node);
    for (const child of drawnChildren(node)) {
      const box = this.known ? this.known(child) : this.boxOf(child);
      if (box) bounds.addRect(box, multiply(offset, localTransform(child, this.finderFor(box))));
    }
    return bounds.toRect();
  }

  /** Spares measuring a child again for its `transform-box`, which would double the work at each level of nesting. */
  private finderFor(known: Rect): BoxFinder {
    const { fill, stroke, markers, clipped } = this.options;
    return (node, withStroke) =>
      fill && !markers && !clipped && stroke === withStroke ? withoutOffset(node, known) : findBox(node, withStroke);
  }

  private shapeBox(node: StyledNode): Rect | null {
    const { fill, stroke, markers } = this.options;
    const shape = shapeOf(node);
    if (shape.isEmpty) return null;
    if (fill && !stroke && !markers) return shape.bounds;
    const bounds = new Bounds();
    const strokeBounds = stroke && strokeBoundsOf(node);
    if (fill) bounds.addRect(shape.bounds);
    if (strokeBounds) bounds.addRect(strokeBounds);
    if (markers) this.addMarkers(node, bounds);
    return bounds.toRect();
  }

  private addMarkers(shape: StyledNode, bounds: Bounds): void {
    const measure = new BoxMeasure({ ...this.options, fill: true, stroke: true }, this.open);
    for (const { marker, viewport, matrices } of markersOf(shape)) {
      const content = measure.resourceBox(marker);
      const box = content && this.options.clipped && clipsOverflow(marker) ? intersection(content, viewport) : content;
      if (box) for (const matrix of matrices) bounds.addRect(box, matrix);
    }
  }

  /** Glyph outlines are not known, so a stroke widens the box by half its width. */
  private textBox(node: StyledNode): Rect | null {
    const box = textBoundsOf(node);
    const width = this.options.stroke ? paintedStrokeWidth(node) : 0;
    return box && (this.options.fill || width) ? inflate(box, width / 2) : null;
  }

  private resourceBox(resource: StyledNode): Rect | null {
    if (this.open.includes(resource.element)) return null;
    return this.boxOf(resource.parent ? resource.parent.child(resource.element, true) : resource);
  }

  private clip(node: StyledNode, box: Rect): Rect | null {
    let clipped: Rect | null = box;
    if (isViewport(node) && !isOutermost(node) && clipsOverflow(node)) {
      const viewport = viewportRectOf(node);
      clipped = intersection(box, transformRect(invert(fitViewBox(node, viewport)) ?? IDENTITY, viewport));
    }
    const clipPath = referencedResource(node, node.get('clip-path'), 'clipPath');
    if (!clipped || !clipPath || this.open.includes(clipPath.element)) return clipped;
    const region = new BoxMeasure({ ...OBJECT_BOX, clipped: true }, this.open).resourceBox(clipPath);
    return region && intersection(clipped, transformRect(this.clipMatrix(node, clipPath), region));
  }

  private clipMatrix(node: StyledNode, clipPath: StyledNode): Matrix {
    const byBox = clipPath.attribute('clipPathUnits', stringSyntax) === 'objectBoundingBox';
    const units = byBox ? unitSquareTo(findBox(node, false) ?? EMPTY_RECT) : IDENTITY;
    return multiply(contentOffset(node), multiply(ownTransform(clipPath, findBox), units));
  }
}

export const drawnBoxOf = (node: StyledNode, options: SVGBoundingBoxOptions): Rect | null =>
  new BoxMeasure(options).boxOf(node);

/** Each is kept, since every level of a nest may ask for its own. */
function keptBoxes(options: SVGBoundingBoxOptions): (node: StyledNode) => Rect | null {
  const boxOf = perNode((node): Rect | null => new BoxMeasure(options, [], boxOf).boxOf(node));
  return boxOf;
}

const referenceBoxes = [keptBoxes(OBJECT_BOX), keptBoxes(STROKE_BOX)];

export const findBox: BoxFinder = (node, withStroke) => {
  const box = referenceBoxes[Number(withStroke)](node);
  return box && withoutOffset(node, box);
};

/** For an element that is laid out. One that draws nothing still has the place and the size that it was given. */
export function boundingBoxOf(node: StyledNode, options: SVGBoundingBoxOptions): Rect {
  const box = drawnBoxOf(node, options);
  if (box || !options.fill || options.clipped) return box ?? EMPTY_RECT;
  if (SHAPES.has(node.tag)) return shapeOf(node).bounds;
  return node.tag === 'image' || node.tag === 'foreignObject' ? geometryRectOf(node) : EMPTY_RECT;
}
