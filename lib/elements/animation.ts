// https://svgwg.org/specs/animations/#DOMInterfaces
import { targetOf } from '../animation/animator.js';
import { clockOf, scriptedTimesOf, type Clock } from '../animation/clock.js';
import { play } from '../animation/timeline.js';
import { Timing } from '../animation/timing.js';
import { Failure } from '../dom/failure.js';
import { isConnected, isOutermostSvg } from '../dom/tree.js';
import type { SVGAnimationElementImpl, SVGSVGElementImpl } from '../generated/types.js';
import { noteChange } from '../scene/changes.js';

const currentTimeOf = (element: Element): number => clockOf(element)?.time ?? 0;

/** The standard has an inner svg leave the clock alone. */
function changeClock(svg: Element, change: Partial<Clock>): void {
  if (!isOutermostSvg(svg)) return;
  Object.assign(clockOf(svg)!, change);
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
function addTime(animation: Element, list: 'begin' | 'end', offset: number): void {
  const now = currentTimeOf(animation);
  if (list === 'end' && (play(animation, now).current?.begin ?? Infinity) > now) return;
  scriptedTimesOf(animation)[list].push(now + offset);
  noteChange(animation.ownerDocument);
}

export const animationMembers: SVGAnimationElementImpl = {
  targetElement: { get: (animation) => (isConnected(animation) ? targetOf(animation) : null) },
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
  beginElement: (animation) => addTime(animation, 'begin', 0),
  beginElementAt: (animation, offset) => addTime(animation, 'begin', offset),
  endElement: (animation) => addTime(animation, 'end', 0),
  endElementAt: (animation, offset) => addTime(animation, 'end', offset),
};
