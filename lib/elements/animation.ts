// https://svgwg.org/specs/animations/#DOMInterfaces
import { targetOf } from '../animation/animator.js';
import { clockOf, scriptedTimesOf, type Clock } from '../animation/clock.js';
import { play } from '../animation/timeline.js';
import { Timing } from '../animation/timing.js';
import { Failure } from '../dom/failure.js';
import { isConnected, isOutermostSvg } from '../dom/tree.js';
import type { SVGAnimationElementImpl, SVGSVGElementImpl } from '../generated/types.js';
import { noteChange } from '../scene/changes.js';
import { eventHandler, queueTimingEvents } from './animation-events.js';

const currentTimeOf = (element: Element): number => clockOf(element)?.time ?? 0;

/** The standard has an inner svg leave the clock alone. */
function changeClock(svg: Element, change: Partial<Clock>): void {
  if (!isOutermostSvg(svg)) return;
  const clock = clockOf(svg)!;
  if (change.time !== undefined) queueTimingEvents(svg, clock.time, change.time);
  Object.assign(clock, change);
  noteChange(svg.ownerDocument);
}

export const clockMembers = {
  pauseAnimations: (svg) => changeClock(svg, { paused: true }),
  unpauseAnimations: (svg) => changeClock(svg, { paused: false }),
  animationsPaused: (svg) => clockOf(svg)!.paused,
  getCurrentTime: currentTimeOf,
  setCurrentTime: (svg, seconds) => changeClock(svg, { time: Math.max(0, seconds) }),
} satisfies Partial<SVGSVGElementImpl>;

/** Only an animation that is running can be ended. */
export function addInstanceTime(animation: Element, list: 'begin' | 'end', offset: number): void {
  const now = currentTimeOf(animation);
  const times = scriptedTimesOf(animation);
  const time = now + offset;
  if (list === 'end' && (play(animation, now).current?.begin ?? Infinity) > now) return;
  // The clock stands still between calls that time would part in a browser, so the later of two at one time prevails.
  const other = list === 'begin' ? 'end' : 'begin';
  if (times[list].includes(time)) times[other] = times[other].filter((each) => each !== time);
  else times[list].push(time);
  queueTimingEvents(animation, now);
  noteChange(animation.ownerDocument);
}

export const animationMembers: SVGAnimationElementImpl = {
  targetElement: { get: (animation) => (isConnected(animation) ? targetOf(animation) : null) },
  onbegin: eventHandler('beginEvent'),
  onend: eventHandler('endEvent'),
  onrepeat: eventHandler('repeatEvent'),
  getCurrentTime: currentTimeOf,
  getStartTime(animation) {
    const { current } = play(animation, currentTimeOf(animation));
    if (!current) throw new Failure('InvalidStateError', 'The animation has no current interval.');
    return current.begin;
  },
  getSimpleDuration(animation) {
    const { simpleDuration } = new Timing(animation);
    if (!isFinite(simpleDuration)) throw new Failure('NotSupportedError', 'The animation has no simple duration.');
    return simpleDuration;
  },
  beginElement: (animation) => addInstanceTime(animation, 'begin', 0),
  beginElementAt: (animation, offset) => addInstanceTime(animation, 'begin', offset),
  endElement: (animation) => addInstanceTime(animation, 'end', 0),
  endElementAt: (animation, offset) => addInstanceTime(animation, 'end', offset),
};
