// Fires the timing events of animations, in a task after the change that raises them.
// https://svgwg.org/specs/animations/#TimingEvents
import { targetOf } from '../animation/animator.js';
import { clockOf } from '../animation/clock.js';
import { timingEventsAt, type TimingEvent } from '../animation/timing-events.js';
import type { Accessor } from '../bindings/definition.js';
import { EventHandlerSlot } from '../bindings/events.js';
import { realmOfElement } from '../bindings/realm.js';
import { isFailure } from '../dom/failure.js';
import { memoize } from '../dom/optional-builtins.js';
import { settingsOf } from '../dom/settings.js';
import { ANIMATION_TAGS, findElement, isConnected, svgTagOf } from '../dom/tree.js';
import { createTimeEvent } from '../values/time-event.js';

/** The times at which each outermost svg's clock has stood since its events were last fired. */
const stops = new WeakMap<Element, number[]>();

/** Of the stops that one task has made, the first are passed over if animations would be sampled more often than this. */
const MAX_SAMPLES = 20_000;

function eventsOf(svg: Element, times: readonly number[]): TimingEvent[] {
  const animations: Element[] = [];
  findElement(svg, (element) => {
    if (ANIMATION_TAGS.includes(svgTagOf(element)) && clockOf(element)!.svg === svg && targetOf(element)) {
      animations.push(element);
    }
  });
  try {
    return times.slice(-Math.ceil(MAX_SAMPLES / animations.length)).flatMap((time) => timingEventsAt(animations, time));
  } catch (thrown) {
    // There is no caller to tell of a limit. Whoever measures these animations hears of it.
    if (isFailure(thrown)) return [];
    throw thrown;
  }
}

export function fireTimingEvents(svg: Element): void {
  const times = stops.get(svg) ?? [clockOf(svg)!.time];
  stops.delete(svg);
  const settings = settingsOf(svg);
  if (!settings?.window.document || !isConnected(svg)) return;
  for (const { animation, type, detail } of eventsOf(svg, times)) {
    const realm = realmOfElement(animation);
    if (realm) animation.dispatchEvent(createTimeEvent(realm, type, settings.window, detail));
  }
}

/** The task is the window's own timer, so that a test's fake timers run it. */
export function queueTimingEvents(element: Element, ...times: number[]): void {
  const svg = clockOf(element)?.svg;
  const window = settingsOf(element)?.window;
  if (!svg || !window) return;
  const queued = stops.get(svg) ?? [];
  for (const time of times) if (time !== queued.at(-1)) queued.push(time);
  stops.set(svg, queued);
  window.setTimeout(() => stops.has(svg) && fireTimingEvents(svg), 0);
}

export function eventHandler(type: TimingEvent['type']): Accessor<object | null> {
  const slotOf = memoize((wrapper: Element) => new EventHandlerSlot({ wrapper }, type));
  return {
    get: (animation) => slotOf(animation).value,
    set: (animation, handler) => void (slotOf(animation).value = handler),
  };
}
