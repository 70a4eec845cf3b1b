// https://drafts.csswg.org/cssom-view/#scrolling. A smooth scroll is at its end at once.
import type { Placement } from '../../css-layout/placement.js';
import { scrollOffsetOf, scrollTo } from '../../css-layout/scrolling.js';
import type { ElementMembers, ScrollToOptions } from '../../generated/types.js';
import { ORIGIN } from '../../geometry/point.js';
import { queueScrollEvents } from './scroll-events.js';
import { elementOffsetOf, scrollerOf } from './scrollers.js';

export function performScroll(scroller: Placement, x: number, y: number): void {
  if (scrollTo(scroller, x, y)) queueScrollEvents(scroller.viewportOf ?? scroller.fragment.box.node!.element);
}

/** Chromium holds an offset in single precision. */
const finite = (value: number): number => (isFinite(Math.fround(value)) ? value : 0);

type Position = Pick<ScrollToOptions, 'left' | 'top'>;

function scrollToPosition(scroller: Placement | undefined, { left, top }: Position): void {
  if (!scroller) return;
  const now = scrollOffsetOf(scroller);
  performScroll(scroller, finite(left ?? now.x), finite(top ?? now.y));
}

type ScrollArguments = [options: ScrollToOptions] | [x: number, y: number];

type ScrollMethod<Target> = (target: Target, ...values: ScrollArguments) => void;

const positionOf = (values: ScrollArguments): Position =>
  values.length === 1 ? values[0] : { left: values[0], top: values[1] };

export function scrollMethods<Target>(
  scrollerOf: (target: Target) => Placement | undefined,
): Record<'scroll' | 'scrollTo' | 'scrollBy', ScrollMethod<Target>> {
  const scroll: ScrollMethod<Target> = (target, ...values) => {
    scrollToPosition(scrollerOf(target), positionOf(values));
  };
  const scrollBy: ScrollMethod<Target> = (target, ...values) => {
    const scroller = scrollerOf(target);
    const { x, y } = scroller ? scrollOffsetOf(scroller) : ORIGIN;
    const { left = 0, top = 0 } = positionOf(values);
    scrollToPosition(scroller, { left: x + finite(left), top: y + finite(top) });
  };
  return { scroll, scrollTo: scroll, scrollBy };
}

export const scrollMembers = {
  ...scrollMethods(scrollerOf),
  scrollLeft: {
    get: (element) => elementOffsetOf(element).x,
    set: (element, left) => scrollToPosition(scrollerOf(element), { left }),
  },
  scrollTop: {
    get: (element) => elementOffsetOf(element).y,
    set: (element, top) => scrollToPosition(scrollerOf(element), { top }),
  },
} satisfies Partial<ElementMembers>;
