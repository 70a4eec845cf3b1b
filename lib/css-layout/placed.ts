// A fragment in its place on the page, or in a label.
import type { Matrix } from '../geometry/matrix.js';
import type { Point } from '../geometry/point.js';
import type { StyledNode } from '../scene/styled-node.js';
import type { Edges } from './edges.js';
import type { Fragment } from './box.js';

/** The point is the corner of the border box, from that of the root, with no transforms or scrolling, as `offsetTop` has it. */
export interface Placement extends Point {
  readonly fragment: Fragment;
  /** The used margins. */
  readonly margin: Edges;
  /** Of the fragment that holds it, which for a positioned box is its containing block. Null for a root. */
  readonly parent: Placement | null;
  /** From the border box to the user space of `within`, or else to the viewport. */
  readonly matrix: Matrix;
  /** The `foreignObject` that it is in. */
  readonly within: StyledNode | null;
  /** The document, on the placement of its viewport, and otherwise null. */
  readonly viewportOf: Document | null;
}

/** Of a box that was laid out by itself. Its ancestors' fragments do not hold it, so asking for those lays them out. */
export class LonePlacement implements Placement {
  readonly x: number;
  readonly y: number;
  readonly fragment: Fragment;
  readonly margin: Edges;
  readonly matrix: Matrix;
  readonly within = null;
  readonly viewportOf = null;
  private found: Placement | null = null;

  constructor(
    { x, y, fragment, margin, matrix }: Placement,
    private readonly findParent: () => Placement | null,
  ) {
    this.x = x;
    this.y = y;
    this.fragment = fragment;
    this.margin = margin;
    this.matrix = matrix;
  }

  get parent(): Placement | null {
    return (this.found ??= this.findParent());
  }
}
