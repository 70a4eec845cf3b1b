// https://w3c.github.io/IntersectionObserver/#intersection-observer-processing-model
import { frozenArrayOf, sequenceOf } from '../../bindings/arrays.js';
import { notifyObserver } from '../../bindings/events.js';
import { PlatformObject, type IdlArray } from '../../bindings/platform-object.js';
import { Failure } from '../../dom/failure.js';
import type * as IDL from '../../generated/types.js';
import { EMPTY_RECT, type Rect } from '../../geometry/rect.js';
import { toFloat } from '../../syntax/float.js';
import { DOMRect } from '../../values/dom-rect.js';
import type { Frames } from '../frames.js';
import { intersect, type Intersection } from './intersection.js';
import { parseMargin, serializeMargin, type Margin } from './margin.js';
import type { Observers } from './observers.js';

const readOnly = (rect: Rect): DOMRect => new DOMRect(rect, 'DOMRectReadOnly');

class IntersectionObserverEntry extends PlatformObject implements IDL.IntersectionObserverEntryImpl {
  readonly interfaceName = 'IntersectionObserverEntry';
  readonly rootBounds;
  readonly boundingClientRect;
  readonly intersectionRect;

  constructor(
    readonly target: Element,
    readonly time: number,
    readonly isIntersecting: boolean,
    readonly intersectionRatio: number,
    rects: Intersection,
  ) {
    super();
    this.rootBounds = readOnly(rects.root);
    this.boundingClientRect = readOnly(rects.target);
    this.intersectionRect = readOnly(rects.shared ?? EMPTY_RECT);
  }
}

function ratioOf({ target, shared }: Intersection): number {
  const area = target.width * target.height;
  return shared ? (area ? Math.min(1, toFloat((shared.width * shared.height) / area)) : 1) : 0;
}

function thresholdsFrom(threshold: number | readonly number[]): number[] {
  const list = [threshold].flat();
  if (list.some((value) => value < 0 || value > 1)) {
    throw new Failure('RangeError', 'Threshold values must be numbers between 0 and 1');
  }
  return list.length ? list.map(toFloat).sort((a, b) => a - b) : [0];
}

export class IntersectionObserver extends PlatformObject implements IDL.IntersectionObserverImpl {
  readonly interfaceName = 'IntersectionObserver';
  readonly root: Element | Document | null;
  readonly thresholds: IdlArray<number>;
  private readonly margins: { readonly root: Margin; readonly scroll: Margin };
  /** How many thresholds each target had reached when it was last reported. */
  private readonly reached = new Map<Element, number | undefined>();
  private queue: IntersectionObserverEntry[] = [];

  constructor(
    private readonly observers: Observers<IntersectionObserver>,
    private readonly callback: IDL.IntersectionObserverCallback,
    { root, rootMargin, scrollMargin, threshold }: IDL.IntersectionObserverInit,
  ) {
    super();
    this.root = root;
    this.margins = { root: parseMargin(rootMargin, 'rootMargin'), scroll: parseMargin(scrollMargin, 'scrollMargin') };
    this.thresholds = frozenArrayOf(thresholdsFrom(threshold));
    observers.enroll(this);
  }

  get rootMargin(): string {
    return serializeMargin(this.margins.root);
  }

  get scrollMargin(): string {
    return serializeMargin(this.margins.scroll);
  }

  observe(target: Element): void {
    if (this.reached.has(target)) return;
    this.reached.set(target, undefined);
    this.observers.add(this);
  }

  unobserve(target: Element): void {
    this.reached.delete(target);
    this.queue = this.queue.filter((entry) => entry.target !== target);
    if (!this.reached.size) this.observers.delete(this);
  }

  disconnect(): void {
    this.queue = [];
    for (const target of this.reached.keys()) this.unobserve(target);
  }

  takeRecords(): IdlArray<IntersectionObserverEntry> {
    return sequenceOf(this.queue.splice(0));
  }

  /** As in Chromium, a target intersects once it has reached the lowest threshold. */
  update(time: number): void {
    for (const [target, before] of this.reached) {
      const rects = intersect(target, this.root, this.margins);
      const ratio = ratioOf(rects);
      const count = rects.shared ? this.thresholds.items.filter((threshold) => threshold <= ratio).length : 0;
      if (count === before) continue;
      this.reached.set(target, count);
      this.queue.push(new IntersectionObserverEntry(target, time, count > 0, ratio, rects));
    }
  }

  notify({ realm, window, isOver }: Frames): void {
    if (this.queue.length && !isOver) notifyObserver(realm, window, this, this.callback, this.takeRecords());
  }
}

export function deliverIntersections(observers: Observers<IntersectionObserver>, frames: Frames): void {
  const time = ((frames.window as Partial<Window>).performance ?? performance).now();
  const list = observers.inOrder();
  for (const observer of list) observer.update(time);
  for (const observer of list) observer.notify(frames);
}
