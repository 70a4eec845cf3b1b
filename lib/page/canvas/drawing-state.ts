// What `save` and `restore` keep. A setter ignores a value that is not valid.
// https://html.spec.whatwg.org/multipage/canvas.html#the-canvas-state
import type * as IDL from '../../generated/types.js';
import {
  componentsOf,
  IDENTITY,
  matrix,
  multiply,
  rotation,
  scaling,
  translation,
  type Matrix,
} from '../../geometry/matrix.js';
import { toDegrees } from '../../geometry/point.js';
import { sequenceOf } from '../../bindings/arrays.js';
import type { IdlArray } from '../../bindings/platform-object.js';
import { supportsDeclaration } from '../../style/supports.js';
import { matrixFromInit } from '../../values/matrix-init.js';
import { STATICS } from '../../values/statics.js';
import { parseCanvasFont, parseSpacing, serializeCanvasFont, DEFAULT_FONT } from './font.js';
import { canvasColorOf, CanvasPath } from './paints.js';

type Paint = IDL.CanvasRenderingContext2DImpl['fillStyle'];

const INITIAL_ATTRIBUTES = {
  globalAlpha: 1,
  globalCompositeOperation: 'source-over' as IDL.GlobalCompositeOperation,
  imageSmoothingEnabled: true,
  imageSmoothingQuality: 'low' as IDL.ImageSmoothingQuality,
  strokeStyle: '#000000' as Paint,
  fillStyle: '#000000' as Paint,
  shadowOffsetX: 0,
  shadowOffsetY: 0,
  shadowBlur: 0,
  shadowColor: 'rgba(0, 0, 0, 0)',
  filter: 'none',
  lineWidth: 1,
  lineCap: 'butt' as IDL.CanvasLineCap,
  lineJoin: 'miter' as IDL.CanvasLineJoin,
  miterLimit: 10,
  lineDashOffset: 0,
  textAlign: 'start' as IDL.CanvasTextAlign,
  textBaseline: 'alphabetic' as IDL.CanvasTextBaseline,
  direction: 'inherit' as IDL.CanvasDirection,
  letterSpacing: '0px',
  wordSpacing: '0px',
  fontKerning: 'auto' as IDL.CanvasFontKerning,
  fontStretch: 'normal' as IDL.CanvasFontStretch,
  fontVariantCaps: 'normal' as IDL.CanvasFontVariantCaps,
  textRendering: 'auto' as IDL.CanvasTextRendering,
};

type Attributes = typeof INITIAL_ATTRIBUTES;

const INITIAL_STATE = { ...INITIAL_ATTRIBUTES, font: DEFAULT_FONT, matrix: IDENTITY, dashes: [] as readonly number[] };

export type State = typeof INITIAL_STATE;

const finiteAnd = (test: (value: number) => boolean) => (value: number) =>
  isFinite(value) && test(value) ? value : null;
const finite = finiteAnd(() => true);
const positive = finiteAnd((value) => value > 0);
const paint = (value: Paint): Paint | null => (typeof value === 'string' ? canvasColorOf(value) : value);

/** Each gives what to keep, or null. The bindings have checked the other attributes. */
const CHECKS: { [Name in keyof Attributes]?: (value: Attributes[Name]) => Attributes[Name] | null } = {
  globalAlpha: finiteAnd((value) => value >= 0 && value <= 1),
  strokeStyle: paint,
  fillStyle: paint,
  shadowOffsetX: finite,
  shadowOffsetY: finite,
  shadowBlur: finiteAnd((value) => value >= 0),
  shadowColor: canvasColorOf,
  filter: (text) =>
    !/^\s*(inherit|initial|unset|revert)/i.test(text) && supportsDeclaration('filter', text) ? text : null,
  lineWidth: positive,
  miterLimit: positive,
  lineDashOffset: finite,
  letterSpacing: parseSpacing,
  wordSpacing: parseSpacing,
};

type Six = [number, number, number, number, number, number];

abstract class StateMethods extends CanvasPath {
  private current = { ...INITIAL_STATE };
  private saved: State[] = [];
  private size = '';

  constructor(readonly canvas: HTMLCanvasElement) {
    super();
  }

  /** A new size resets the context. */
  get state(): State {
    const size = `${this.canvas.getAttribute('width')} ${this.canvas.getAttribute('height')}`;
    if (size !== this.size) this.reset();
    this.size = size;
    return this.current;
  }

  save(): void {
    const copy = { ...this.state };
    this.saved.push(copy);
  }

  restore(): void {
    const { state } = this;
    this.current = this.saved.pop() ?? state;
  }

  reset(): void {
    this.current = { ...INITIAL_STATE };
    this.saved = [];
  }

  get font(): string {
    return serializeCanvasFont(this.state);
  }

  set font(text: string) {
    Object.assign(this.state, parseCanvasFont(text, this.canvas));
  }

  getLineDash(): IdlArray<number> {
    return sequenceOf(this.state.dashes);
  }

  setLineDash(dashes: readonly number[]): void {
    if (!dashes.every((dash) => dash >= 0 && isFinite(dash))) return;
    this.state.dashes = dashes.length % 2 ? [...dashes, ...dashes] : dashes;
  }

  scale(x: number, y: number): void {
    this.append(scaling(x, y));
  }

  rotate(angle: number): void {
    this.append(rotation(toDegrees(angle)));
  }

  translate(x: number, y: number): void {
    this.append(translation(x, y));
  }

  transform(...values: Six): void {
    this.append(matrix(...values));
  }

  getTransform(): IDL.DOMMatrixImpl {
    return STATICS.DOMMatrix.construct(componentsOf(this.state.matrix));
  }

  setTransform(...values: Six | [IDL.DOMMatrix2DInit]): void {
    this.append(values.length === 1 ? matrixFromInit(values[0]) : matrix(...values), IDENTITY);
  }

  resetTransform(): void {
    this.state.matrix = IDENTITY;
  }

  private append(transform: Matrix, base = this.state.matrix): void {
    if (componentsOf(transform).every(isFinite)) this.state.matrix = multiply(base, transform);
  }
}

for (const name of Object.keys(INITIAL_ATTRIBUTES) as (keyof Attributes)[]) {
  const check = CHECKS[name] as ((value: unknown) => unknown) | undefined;
  Object.defineProperty(StateMethods.prototype, name, {
    get(this: StateMethods) {
      return this.state[name];
    },
    set(this: StateMethods, value: unknown) {
      const kept = check ? check(value) : value;
      if (kept !== null) Object.assign(this.state, { [name]: kept });
    },
  });
}

export const DrawingState = StateMethods as abstract new (canvas: HTMLCanvasElement) => StateMethods & Attributes;
