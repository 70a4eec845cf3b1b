// https://drafts.csswg.org/cssom-view/#document-run-the-scroll-steps
import { memoize } from '../../dom/optional-builtins.js';
import { settingsOf } from '../../dom/settings.js';
import { isConnected } from '../../dom/tree.js';
import type { Point } from '../../geometry/point.js';
import { framesOf, type Frames } from '../frames.js';
import { elementOffsetOf, viewportOffsetOf } from './scrollers.js';

type Target = Element | Document;

const offsetOf = (target: Target): Point => (target.ownerDocument ? elementOffsetOf(target) : viewportOffsetOf(target));

/** Follows all that is scrolled, since content that shrinks scrolls it too. */
class ScrollEvents {
  /** The offset that its listeners last heard of. Null where a script has scrolled it since. */
  private readonly heard = new Map<Target, Point | null>();

  constructor(private readonly frames: Frames) {}

  note(target: Target): void {
    this.heard.set(target, null);
    this.frames.watch('scroll', this.step);
  }

  private readonly step = (): void => {
    const { heard, frames } = this;
    const moved: Target[] = [];
    for (const [target, before] of heard) {
      const now = offsetOf(target);
      if (!before || ((now.x !== before.x || now.y !== before.y) && isConnected(target))) moved.push(target);
      if (now.x || now.y) heard.set(target, now);
      else heard.delete(target);
    }
    if (!heard.size) frames.unwatch(this.step);
    for (const target of moved) {
      const init = { bubbles: !target.ownerDocument };
      for (const type of ['scroll', 'scrollend']) target.dispatchEvent(new frames.window.Event(type, init));
    }
  };
}

const scrollEventsOf = memoize((frames: Frames) => new ScrollEvents(frames));

/** However often it scrolls before the next frame, the target then gets one `scroll` and one `scrollend`. */
export const queueScrollEvents = (target: Target): void =>
  scrollEventsOf(framesOf(settingsOf(target)!.window)).note(target);
