// A 2D context with no bitmap. https://html.spec.whatwg.org/multipage/canvas.html#canvasrenderingcontext2d
import { Failure } from '../../dom/failure.js';
import type {
  CanvasRenderingContext2DImpl,
  CanvasRenderingContext2DSettings,
  ImageDataImpl,
} from '../../generated/types.js';
import { DrawingState } from './drawing-state.js';
import { CanvasGradient, CanvasPattern, ImageData, requireRadii } from './paints.js';
import { measureText, type TextMetrics } from './text-metrics.js';

export function refusePixels(): never {
  throw new Failure(
    'NotSupportedError',
    "svg-dom-polyfill's canvas measures text and paints nothing, so it has no pixels to read. " +
      "Give the DOM a real canvas, such as jsdom's with the canvas package, or stub this method.",
  );
}

export class Context2D extends DrawingState implements CanvasRenderingContext2DImpl {
  readonly interfaceName = 'CanvasRenderingContext2D';

  constructor(
    canvas: HTMLCanvasElement,
    private readonly settings: CanvasRenderingContext2DSettings,
  ) {
    super(canvas);
  }

  getContextAttributes(): CanvasRenderingContext2DSettings {
    return { ...this.settings };
  }

  isContextLost(): boolean {
    return false;
  }

  measureText(text: string): TextMetrics {
    return measureText(text, this.state, this.canvas);
  }

  createLinearGradient(): CanvasGradient {
    return new CanvasGradient();
  }

  createRadialGradient(_x0: number, _y0: number, r0: number, _x1: number, _y1: number, r1: number): CanvasGradient {
    requireRadii(r0, r1);
    return new CanvasGradient();
  }

  createConicGradient(): CanvasGradient {
    return new CanvasGradient();
  }

  createPattern(_image: object, repetition: string | null): CanvasPattern {
    if (/^(|repeat(-[xy])?|no-repeat)$/.test(repetition ?? '')) return new CanvasPattern();
    throw new Failure('SyntaxError', `'${repetition}' is not one of 'repeat', 'no-repeat', 'repeat-x' or 'repeat-y'.`);
  }

  createImageData(...values: [number, number] | [ImageDataImpl]): ImageData {
    const [width, height] = values.length === 2 ? values : [values[0].width, values[0].height];
    return new ImageData(Math.abs(width), Math.abs(height));
  }

  getImageData(): never {
    return refusePixels();
  }

  // These would change only pixels.
  beginPath(): void {}
  clearRect(): void {}
  clip(): void {}
  drawFocusIfNeeded(): void {}
  drawImage(): void {}
  fill(): void {}
  fillRect(): void {}
  fillText(): void {}
  putImageData(): void {}
  stroke(): void {}
  strokeRect(): void {}
  strokeText(): void {}
}
