import { viewportPlacementOf } from '../../css-layout/placement.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { Frames, Phase } from '../frames.js';

/** A window's observers of one kind. It holds only those with a target, and asks for frames only while it has any. */
export class Observers<Observer extends object> {
  private readonly ranks = new WeakMap<Observer, number>();
  private readonly observing = new Set<Observer>();
  private count = 0;

  constructor(
    private readonly frames: Frames,
    private readonly phase: Phase,
    private readonly deliver: (observers: Observers<Observer>, frames: Frames) => boolean | void,
  ) {}

  private readonly step = (): boolean | void => {
    // The scene hears only of the trees that it has met, and a detached target may be put in any.
    const root = this.frames.document.documentElement as Element | null;
    if (root) viewportPlacementOf(styledNodeOf(root));
    return this.deliver(this, this.frames);
  };

  enroll(observer: Observer): void {
    this.ranks.set(observer, this.count++);
  }

  add(observer: Observer): void {
    this.observing.add(observer);
    this.frames.watch(this.phase, this.step);
  }

  delete(observer: Observer): void {
    this.observing.delete(observer);
    if (!this.observing.size) this.frames.unwatch(this.step);
  }

  /** In the order in which they were made. */
  inOrder(): Observer[] {
    return [...this.observing].sort((a, b) => this.ranks.get(a)! - this.ranks.get(b)!);
  }
}
