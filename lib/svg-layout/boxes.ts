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
import { perRange, perSubtree, RANGE } from '../scene/kept.js';
import { StyledNode } from '../scene/styled-node.js';
import { stringSyntax } from '../syntax/strings.js';
import { contentOffset, localTransform, ownTransform, type BoxFinder } from './ctm.js';
import { markersOf } from './markers.js';
import {
  clipsOverflow,
  isDrawnChild,
  isOutermost,
  isViewport,
  pictureChildren,
  referencedResource,
  SHAPES,
  textRootOf,
} from './rendering.js';
import { shapeOf } from './shapes.js';
import { paintedStrokeWidth, strokeBoundsOf } from './stroke.js';
import { textBoundsOf } from './text.js';
import { fitViewBox, geometryRectOf, viewportRectOf } from './viewport.js';

export const OBJECT_BOX: SVGBoundingBoxOptions = { fill: true, stroke: false, markers: false, clipped: false };
export const STROKE_BOX: SVGBoundingBoxOptions = { ...OBJECT_BOX, stroke: true };

/** The reference box of a `use` leaves out its `x` and `y`. */
const withoutOffset = (node: StyledNode, box: Rect): Rect => transformRect(invert(contentOffset(node))!, box);

const BOX_COST = 10;

/** The box of a node that is no container. Gives undefined for one that is. */
function leafBox(node: StyledNode, options: SVGBoundingBoxOptions): Rect | null | undefined {
  node.scene.spend(BOX_COST);
  if (SHAPES.has(node.tag)) return shapeBox(node, options);
  if (node.tag === 'image' || node.tag === 'foreignObject') {
    const box = geometryRectOf(node);
    return hasArea(box) ? box : null;
  }
  return textRootOf(node) ? textBox(node, options) : undefined;
}

function shapeBox(node: StyledNode, { fill, stroke }: SVGBoundingBoxOptions): Rect | null {
  const shape = shapeOf(node);
  if (shape.isEmpty) return null;
  if (fill && !stroke) return shape.bounds;
  const bounds = new Bounds();
  const strokeBounds = stroke && strokeBoundsOf(node);
  if (fill) bounds.addRect(shape.bounds);
  if (strokeBounds) bounds.addRect(strokeBounds);
  return bounds.toRect();
}

/** Glyph outlines are not known, so a stroke widens the box by half its width. */
function textBox(node: StyledNode, { fill, stroke }: SVGBoundingBoxOptions): Rect | null {
  const box = textBoundsOf(node);
  const width = stroke ? paintedStrokeWidth(node) : 0;
  return box && (fill || width) ? inflate(box, width / 2) : null;
}

/**
 * Chromium works out a container's box only when a child's has changed, and every box starts as a point at the origin.
 * So a child container that is still that point counts only beside something else.
 */
const isUnchanged = (child: StyledNode, { x, y, width, height }: Rect): boolean =>
  !(x || y || width || height) && child.tag !== 'text' && !SHAPES.has(child.tag);

interface Joined {
  readonly bounds: Bounds;
  readonly hasBox: boolean;
}

/** As in browsers, this joins the children's transformed boxes, and so is not tight around a rotated child. */
function join(children: readonly StyledNode[], boxInParent: (child: StyledNode) => Rect | null): Joined {
  const bounds = new Bounds();
  let hasBox = false;
  for (let i = 0; i < children.length; i++) {
    const box = boxInParent(children[i]);
    if (!box) continue;
    bounds.addPlainRect(box);
    hasBox ||= !isUnchanged(children[i], box);
  }
  return { bounds, hasBox };
}

function joinAll(ranges: readonly Joined[]): Joined {
  const bounds = new Bounds();
  for (let i = 0; i < ranges.length; i++) bounds.addBounds(ranges[i].bounds);
  return { bounds, hasBox: ranges.some(({ hasBox }) => hasBox) };
}

function containerBox(node: StyledNode, { bounds, hasBox }: Joined): Rect | null {
  const box = hasBox ? bounds.toRect() : null;
  return box && transformRect(contentOffset(node), box);
}

/** Each box is in its element's own user space, and is null where nothing is drawn. */
function keptBoxes(options: SVGBoundingBoxOptions): (node: StyledNode) => Rect | null {
  const boxInParent = perSubtree((child): Rect | null => {
    const box = isDrawnChild(child) ? kept(child) : null;
    return box && transformRect(localTransform(child, findBox), box);
  });
  const rangesOf = perRange((range) =>
    join(
      range.filter((child) => child instanceof StyledNode),
      boxInParent,
    ),
  );
  const compute = (node: StyledNode): Rect | null => {
    const box = leafBox(node, options);
    if (box !== undefined) return box;
    // A `use` or a `switch` draws at most one, so where there are many, they are simply its children.
    const children = pictureChildren(node);
    const joined = containerBox(node, children.length > RANGE ? joinAll(rangesOf(node)) : join(children, boxInParent));
    if (node.tag === 'use') node.scene.spareInstances(node);
    return joined;
  };
  const kept = perSubtree(compute);
  // The box of a part of a text depends on the whole text.
  return (node) => (node.tag !== 'text' && textRootOf(node) ? compute(node) : kept(node));
}

const objectBoxOf = keptBoxes(OBJECT_BOX);
const strokeBoxOf = keptBoxes(STROKE_BOX);

/** The boxes that markers and clipping paths bear on. Those bring in what is elsewhere, and are measured afresh. */
class BoxMeasure {
  constructor(
    private readonly options: SVGBoundingBoxOptions,
    /** The elements being measured, outermost first. A marker or a clipping path among them is circular. */
    private readonly open: Element[] = [],
    private readonly isInResource = false,
  ) {}

  boxOf(node: StyledNode): Rect | null {
    if (this.isInResource && node.tag === 'foreignObject') return null;
    if (this.isInResource) node.scene.countInstance();
    if (this.open.push(node.element) > LIMITS.nesting) throw overLimit('nesting');
    const box = this.unclippedBox(node);
    const result = box && this.options.clipped ? this.clip(node, box) : box;
    this.open.pop();
    return result;
  }

  private unclippedBox(node: StyledNode): Rect | null {
    const box = leafBox(node, this.options);
    if (box === undefined) {
      return containerBox(
        node,
        join(pictureChildren(node), (child) => this.boxInParent(child)),
      );
    }
    if (!this.options.markers || !SHAPES.has(node.tag) || shapeOf(node).isEmpty) return box;
    const bounds = new Bounds();
    if (box) bounds.addRect(box);
    this.addMarkers(node, bounds);
    return bounds.toRect();
  }

  private boxInParent(child: StyledNode): Rect | null {
    const box = isDrawnChild(child) ? this.boxOf(child) : null;
    return box && transformRect(localTransform(child, findBox), box);
  }

  private addMarkers(shape: StyledNode, bounds: Bounds): void {
    const measure = new BoxMeasure({ ...this.options, fill: true, stroke: true }, this.open, true);
    for (const { marker, viewport, matrices } of markersOf(shape)) {
      const content = measure.resourceBox(marker);
      const box = content && this.options.clipped && clipsOverflow(marker) ? intersection(content, viewport) : content;
      if (box) for (const matrix of matrices) bounds.addRect(box, matrix);
    }
  }

  private resourceBox(resource: StyledNode): Rect | null {
    return this.open.includes(resource.element) ? null : this.boxOf(resource);
  }

  private clip(node: StyledNode, box: Rect): Rect | null {
    let clipped: Rect | null = box;
    if (isViewport(node) && !isOutermost(node) && clipsOverflow(node)) {
      const viewport = viewportRectOf(node);
      clipped = intersection(box, transformRect(invert(fitViewBox(node, viewport)) ?? IDENTITY, viewport));
    }
    const clipPath = referencedResource(node, node.get('clip-path').url ?? null, 'clipPath');
    if (!clipped || !clipPath || this.open.includes(clipPath.element)) return clipped;
    const region = new BoxMeasure({ ...OBJECT_BOX, clipped: true }, this.open, true).resourceBox(clipPath);
    return region && intersection(clipped, transformRect(this.clipMatrix(node, clipPath), region));
  }

  private clipMatrix(node: StyledNode, clipPath: StyledNode): Matrix {
    const byBox = clipPath.attribute('clipPathUnits', stringSyntax) === 'objectBoundingBox';
    const units = byBox ? unitSquareTo(findBox(node, false) ?? EMPTY_RECT) : IDENTITY;
    return multiply(contentOffset(node), multiply(ownTransform(clipPath, findBox), units));
  }
}

export function drawnBoxOf(node: StyledNode, options: SVGBoundingBoxOptions): Rect | null {
  if (options.markers || options.clipped || !options.fill) return new BoxMeasure(options).boxOf(node);
  return options.stroke ? strokeBoxOf(node) : objectBoxOf(node);
}

export const findBox: BoxFinder = (node, withStroke) => {
  const box = withStroke ? strokeBoxOf(node) : objectBoxOf(node);
  return box && withoutOffset(node, box);
};

/** For an element that is laid out. One that draws nothing still has the place and the size that it was given. */
export function boundingBoxOf(node: StyledNode, options: SVGBoundingBoxOptions): Rect {
  const box = drawnBoxOf(node, options);
  if (box || !options.fill || options.clipped) return box ?? EMPTY_RECT;
  if (SHAPES.has(node.tag)) return shapeOf(node).bounds;
  return node.tag === 'image' || node.tag === 'foreignObject' ? geometryRectOf(node) : EMPTY_RECT;
}
