// https://drafts.csswg.org/cssom-view/#scrolling. A smooth scroll is at its end at once.
import type { Placement } from '../../css-layout/placement.js';
import { hasScrolled, scrollOffsetOf, scrollTo } from '../../css-layout/scrolling.js';
import { settingsOf } from '../../dom/settings.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { ElementMembers, ScrollResult, ScrollToOptions } from '../../generated/types.js';
import { ORIGIN, type Point } from '../../geometry/point.js';
import { requestFrameStep } from '../frames.js';
import { scrollerOf, viewportOf } from './scrollers.js';

const pendingTargets = new WeakMap<Document, Set<Element | Document>>();

/** https://drafts.csswg.org/cssom-view/#document-run-the-scroll-steps */
function runScrollSteps(document: Document): void {
  const targets = pendingTargets.get(document)!;
  pendingTargets.delete(document);
  const { Event } = settingsOf(document)!.window;
  for (const target of targets) {
    for (const type of ['scroll', 'scrollend']) target.dispatchEvent(new Event(type, { bubbles: target === document }));
  }
}

export function performScroll(scroller: Placement, x: number, y: number): void {
  if (!scrollTo(scroller, x, y)) return;
  const target = scroller.viewportOf ?? scroller.fragment.box.node!.element;
  const document = scroller.viewportOf ?? target.ownerDocument!;
  const pending = pendingTargets.get(document);
  if (pending) return void pending.add(target);
  pendingTargets.set(document, new Set([target]));
  requestFrameStep(document, 'scroll', () => runScrollSteps(document));
}

/** For when the option is turned off, and the frame that would have fired them never comes. */
export const forgetScrollEvents = (document: Document): void => void pendingTargets.delete(document);

export const finishedScroll = (): Promise<ScrollResult> => Promise.resolve({ interrupted: false });

/** Chromium holds an offset in single precision. */
const finite = (value: number): number => (isFinite(Math.fround(value)) ? value : 0);

type Position = Pick<ScrollToOptions, 'left' | 'top'>;

function scrollToPosition(scroller: Placement | undefined, { left, top }: Position): void {
  if (!scroller) return;
  const now = scrollOffsetOf(scroller);
  performScroll(scroller, finite(left ?? now.x), finite(top ?? now.y));
}

type ScrollArguments = [options: ScrollToOptions] | [x: number, y: number];

type ScrollMethod<Target> = (target: Target, ...values: ScrollArguments) => Promise<ScrollResult>;

const positionOf = (values: ScrollArguments): Position =>
  values.length === 1 ? values[0] : { left: values[0], top: values[1] };

export function scrollMethods<Target>(
  scrollerOf: (target: Target) => Placement | undefined,
): Record<'scroll' | 'scrollTo' | 'scrollBy', ScrollMethod<Target>> {
  const scroll: ScrollMethod<Target> = (target, ...values) => {
    scrollToPosition(scrollerOf(target), positionOf(values));
    return finishedScroll();
  };
  const scrollBy: ScrollMethod<Target> = (target, ...values) => {
    const scroller = scrollerOf(target);
    const { x, y } = scroller ? scrollOffsetOf(scroller) : ORIGIN;
    const { left = 0, top = 0 } = positionOf(values);
    scrollToPosition(scroller, { left: x + finite(left), top: y + finite(top) });
    return finishedScroll();
  };
  return { scroll, scrollTo: scroll, scrollBy };
}

const scrollerOfElement = (element: Element): Placement | undefined => scrollerOf(styledNodeOf(element));

/** These two lay nothing out for what has never scrolled. */
export function viewportOffsetOf(document: Document): Point {
  const viewport = hasScrolled(document) && viewportOf(document);
  return viewport ? scrollOffsetOf(viewport) : ORIGIN;
}

function offsetOf(element: Element): Point {
  const scroller = (hasScrolled(element) || hasScrolled(element.ownerDocument)) && scrollerOfElement(element);
  return scroller ? scrollOffsetOf(scroller) : ORIGIN;
}

export const scrollMembers = {
  ...scrollMethods(scrollerOfElement),
  scrollLeft: {
    get: (element) => offsetOf(element).x,
    set: (element, left) => scrollToPosition(scrollerOfElement(element), { left }),
  },
  scrollTop: {
    get: (element) => offsetOf(element).y,
    set: (element, top) => scrollToPosition(scrollerOfElement(element), { top }),
  },
} satisfies Partial<ElementMembers>;
