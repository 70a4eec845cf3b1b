// Gradients, patterns, paths and blank images: what drawing calls are handed. They check their input and keep nothing.
// https://html.spec.whatwg.org/multipage/canvas.html#fill-and-stroke-styles
import { PlatformObject } from '../../bindings/platform-object.js';
import { Failure } from '../../dom/failure.js';
import type { CanvasGradientImpl, CanvasPatternImpl, ImageDataImpl, Path2DImpl } from '../../generated/types.js';
import { parseColor } from '../../style/color.js';

/** https://html.spec.whatwg.org/multipage/canvas.html#serialisation-of-a-color */
export function canvasColorOf(text: string): string | null {
  const color = parseColor(text.trim());
  if (color === 'currentcolor') return '#000000';
  const channels = color && /^rgb\((\d+), (\d+), (\d+)\)$/.exec(color)?.slice(1);
  if (channels) return `#${channels.map((channel) => (+channel).toString(16).padStart(2, '0')).join('')}`;
  return color;
}

export function requireRadii(...radii: number[]): void {
  const negative = radii.find((radius) => radius < 0);
  if (negative) throw new Failure('IndexSizeError', `The radius provided (${negative}) is negative.`);
}

export class CanvasGradient extends PlatformObject implements CanvasGradientImpl {
  readonly interfaceName = 'CanvasGradient';

  addColorStop(offset: number, color: string): void {
    if (offset < 0 || offset > 1) throw new Failure('IndexSizeError', `The offset (${offset}) is outside 0 to 1.`);
    if (!canvasColorOf(color)) throw new Failure('SyntaxError', `'${color}' could not be parsed as a color.`);
  }
}

export class CanvasPattern extends PlatformObject implements CanvasPatternImpl {
  readonly interfaceName = 'CanvasPattern';

  setTransform(): void {}
}

/** https://html.spec.whatwg.org/multipage/canvas.html#building-paths */
export abstract class CanvasPath extends PlatformObject {
  closePath(): void {}
  moveTo(): void {}
  lineTo(): void {}
  quadraticCurveTo(): void {}
  bezierCurveTo(): void {}
  rect(): void {}
  roundRect(): void {}

  arcTo(_x1: number, _y1: number, _x2: number, _y2: number, radius: number): void {
    requireRadii(radius);
  }

  arc(_x: number, _y: number, radius: number): void {
    requireRadii(radius);
  }

  ellipse(_x: number, _y: number, radiusX: number, radiusY: number): void {
    requireRadii(radiusX, radiusY);
  }
}

export class Path2D extends CanvasPath implements Path2DImpl {
  readonly interfaceName = 'Path2D';

  addPath(): void {}
}

/** Chromium's limit, in pixels. */
const MAX_AREA = 2 ** 29 - 1;

/** Transparent black, for a script to fill. */
export class ImageData extends PlatformObject implements ImageDataImpl {
  readonly interfaceName = 'ImageData';
  readonly data: Uint8ClampedArray;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    super();
    if (!width || !height) throw new Failure('IndexSizeError', 'The width or the height is zero.');
    if (width * height > MAX_AREA) throw new Failure('RangeError', 'Out of memory at ImageData creation.');
    this.data = new Uint8ClampedArray(4 * width * height);
  }
}
