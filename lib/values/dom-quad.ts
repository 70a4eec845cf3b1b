// https://drafts.fxtf.org/geometry/#DOMQuad
import { PlatformObject } from '../bindings/platform-object.js';
import type { DOMPointInit, DOMQuadImpl, DOMQuadStatics } from '../generated/types.js';
import { cornersOf, rect } from '../geometry/rect.js';
import { DOMPoint } from './dom-point.js';
import { DOMRect } from './dom-rect.js';

class DOMQuad extends PlatformObject implements DOMQuadImpl {
  readonly interfaceName = 'DOMQuad';
  readonly p1: DOMPoint;
  readonly p2: DOMPoint;
  readonly p3: DOMPoint;
  readonly p4: DOMPoint;

  constructor(corners: (Partial<DOMPointInit> | undefined)[]) {
    super();
    [this.p1, this.p2, this.p3, this.p4] = corners.map(({ x = 0, y = 0, z, w } = {}) => new DOMPoint(x, y, z, w));
  }

  getBounds(): DOMRect {
    const corners = [this.p1, this.p2, this.p3, this.p4];
    const xs = corners.map(({ x }) => x);
    const ys = corners.map(({ y }) => y);
    const left = Math.min(...xs);
    const top = Math.min(...ys);
    return new DOMRect(rect(left, top, Math.max(...xs) - left, Math.max(...ys) - top));
  }

  toJSON(): object {
    return { p1: this.p1.toJSON(), p2: this.p2.toJSON(), p3: this.p3.toJSON(), p4: this.p4.toJSON() };
  }
}

export const quadStatics: DOMQuadStatics = {
  construct: (...corners) => new DOMQuad(corners),
  fromRect: (other) => new DOMQuad(cornersOf(other)),
  fromQuad: ({ p1, p2, p3, p4 }) => new DOMQuad([p1, p2, p3, p4]),
};
