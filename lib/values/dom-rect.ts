// https://drafts.fxtf.org/geometry/#DOMRect
import { PlatformObject } from '../bindings/platform-object.js';
import type { DOMRectImpl, DOMRectStatics } from '../generated/types.js';
import type { Rect } from '../geometry/rect.js';

/** Also DOMRectReadOnly, whose bindings have no setters. */
export class DOMRect extends PlatformObject implements DOMRectImpl {
  x: number;
  y: number;
  width: number;
  height: number;

  constructor(
    { x, y, width, height }: Rect,
    readonly interfaceName = 'DOMRect',
  ) {
    super();
    this.x = x;
    this.y = y;
    this.width = width;
    this.height = height;
  }

  get top(): number {
    return Math.min(this.y, this.y + this.height);
  }

  get right(): number {
    return Math.max(this.x, this.x + this.width);
  }

  get bottom(): number {
    return Math.max(this.y, this.y + this.height);
  }

  get left(): number {
    return Math.min(this.x, this.x + this.width);
  }

  toJSON(): object {
    const { x, y, width, height, top, right, bottom, left } = this;
    return { x, y, width, height, top, right, bottom, left };
  }
}

export const rectStatics = (name: string): DOMRectStatics => ({
  construct: (x, y, width, height) => new DOMRect({ x, y, width, height }, name),
  fromRect: (other) => new DOMRect(other, name),
});
