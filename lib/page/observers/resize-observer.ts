// https://drafts.csswg.org/resize-observer/#processing-model
import { frozenArrayOf, sequenceOf } from '../../bindings/arrays.js';
import { fireError, notifyObserver } from '../../bindings/events.js';
import { PlatformObject, type IdlArray } from '../../bindings/platform-object.js';
import type * as IDL from '../../generated/types.js';
import type { Size } from '../../geometry/rect.js';
import { DOMRect } from '../../values/dom-rect.js';
import type { Frames } from '../frames.js';
import { observedBoxesOf, type ObservedBoxes } from './observed-boxes.js';
import type { Observers } from './observers.js';

class ResizeObserverSize extends PlatformObject implements IDL.ResizeObserverSizeImpl {
  readonly interfaceName = 'ResizeObserverSize';

  constructor(
    readonly inlineSize: number,
    readonly blockSize: number,
  ) {
    super();
  }
}

const sizesOf = ({ width, height }: Size): IdlArray<ResizeObserverSize> =>
  frozenArrayOf([new ResizeObserverSize(width, height)]);

class ResizeObserverEntry extends PlatformObject implements IDL.ResizeObserverEntryImpl {
  readonly interfaceName = 'ResizeObserverEntry';
  readonly contentRect;
  readonly borderBoxSize;
  readonly contentBoxSize;
  readonly devicePixelContentBoxSize;

  constructor(
    readonly target: Element,
    boxes: ObservedBoxes,
  ) {
    super();
    this.contentRect = new DOMRect(boxes.contentRect, 'DOMRectReadOnly');
    this.borderBoxSize = sizesOf(boxes['border-box']);
    this.contentBoxSize = sizesOf(boxes['content-box']);
    this.devicePixelContentBoxSize = sizesOf(boxes['device-pixel-content-box']);
  }
}

interface Observation {
  readonly box: IDL.ResizeObserverBoxOptions;
  /** Absent until the first report, which is made whatever the size. */
  reported?: Size;
}

export class ResizeObserver extends PlatformObject implements IDL.ResizeObserverImpl {
  readonly interfaceName = 'ResizeObserver';
  private readonly observations = new Map<Element, Observation>();
  private active = new Set<Element>();

  constructor(
    private readonly observers: Observers<ResizeObserver>,
    private readonly callback: IDL.ResizeObserverCallback,
  ) {
    super();
    observers.enroll(this);
  }

  observe(target: Element, { box }: IDL.ResizeObserverOptions): void {
    if (this.observations.get(target)?.box === box) return;
    this.unobserve(target);
    this.observations.set(target, { box });
    this.observers.add(this);
  }

  unobserve(target: Element): void {
    this.observations.delete(target);
    this.active.delete(target);
    if (!this.observations.size) this.observers.delete(this);
  }

  disconnect(): void {
    for (const target of this.observations.keys()) this.unobserve(target);
  }

  /** Keeps the changed targets that lie deeper than `depth`, and gives whether it has skipped any. */
  gather(depth: number): boolean {
    let hasSkipped = false;
    for (const [target, { box, reported }] of this.observations) {
      const boxes = observedBoxesOf(target);
      if (boxes[box].width === reported?.width && boxes[box].height === reported.height) continue;
      if (boxes.depth > depth) this.active.add(target);
      else hasSkipped = true;
    }
    return hasSkipped;
  }

  /** Gives the depth of the shallowest target that it has reported. */
  broadcast({ realm, window, isOver }: Frames): number {
    let shallowest = Infinity;
    if (isOver) return shallowest;
    const entries = Array.from(this.active, (target) => {
      const boxes = observedBoxesOf(target);
      const observation = this.observations.get(target)!;
      observation.reported = boxes[observation.box];
      shallowest = Math.min(shallowest, boxes.depth);
      return new ResizeObserverEntry(target, boxes);
    });
    this.active = new Set();
    if (entries.length) notifyObserver(realm, window, this, this.callback, sequenceOf(entries));
    return shallowest;
  }
}

/** Each round reports only what is deeper than the last, so the loop ends. Gives whether anything is left over. */
export function deliverResizes(observers: Observers<ResizeObserver>, frames: Frames): boolean {
  let hasSkipped = false;
  for (let depth = -1; depth < Infinity;) {
    const list = observers.inOrder();
    hasSkipped = list.map((observer) => observer.gather(depth)).includes(true);
    depth = list.reduce((least, observer) => Math.min(least, observer.broadcast(frames)), Infinity);
  }
  if (hasSkipped && !frames.isOver) {
    fireError(frames.window, 'ResizeObserver loop completed with undelivered notifications.', null);
  }
  return hasSkipped;
}
