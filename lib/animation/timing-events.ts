// The events that an animation raises as its clock jumps. https://www.w3.org/TR/SMIL3/smil-timing.html#Timing-TimingAndEvents
import { playTogether, type Player } from './timeline.js';

export interface TimingEvent {
  readonly animation: Element;
  readonly type: 'beginEvent' | 'repeatEvent' | 'endEvent';
  /** The iteration, in a `repeatEvent`. */
  readonly detail: number;
}

interface Activity {
  /** Of its interval. */
  readonly begin: number;
  readonly iteration: number;
}

/** As its events have told it. An animation that is not here is not active. */
const told = new WeakMap<Element, Activity>();

/** When its last interval ended, as its events have told it. */
const toldEnds = new WeakMap<Element, number>();

function activityOf({ current, timing }: Player, time: number): Activity | undefined {
  if (!current || current.begin > time) return undefined;
  return { begin: current.begin, iteration: timing.sample(current, time)?.iteration ?? 0 };
}

/**
 * Brings the animations to a time. As in browsers, an interval that the clock jumps over raises nothing. A jump into a
 * later iteration raises one `repeatEvent`, as a browser's late frame does.
 */
export function timingEventsAt(animations: readonly Element[], time: number): TimingEvent[] {
  const players = new Map<Element, Player>();
  const events: TimingEvent[] = [];
  for (const animation of animations) {
    if (!players.has(animation)) {
      for (const [other, player] of playTogether(animation, time)) players.set(other, player);
    }
    const player = players.get(animation)!;
    const after = activityOf(player, time);
    let before = told.get(animation);
    // One that was begun and ended while the clock stood still has run all the same.
    if (!before && player.previous?.begin === time && toldEnds.get(animation) !== time) {
      events.push({ animation, type: 'beginEvent', detail: 0 });
      before = { begin: time, iteration: 0 };
    }
    if (before && !after) toldEnds.set(animation, time);
    if (after) told.set(animation, after);
    else told.delete(animation);
    if (before && before.begin !== after?.begin) events.push({ animation, type: 'endEvent', detail: 0 });
    if (!after) continue;
    if (after.begin !== before?.begin) events.push({ animation, type: 'beginEvent', detail: 0 });
    else if (after.iteration > before.iteration) {
      events.push({ animation, type: 'repeatEvent', detail: after.iteration });
    }
  }
  return events;
}
