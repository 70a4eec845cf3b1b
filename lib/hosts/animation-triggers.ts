// Lets events begin and end animations. No host tells of a new element or attribute before an event can follow it, so
// listeners are put in place just as one is dispatched. https://www.w3.org/TR/smil-animation/#Timing-EventValueSyntax
import { targetOf } from '../animation/animator.js';
import { clockOf } from '../animation/clock.js';
import type { Patches } from '../bindings/patches.js';
import { readAttribute } from '../dom/attribute.js';
import { elementById } from '../dom/references.js';
import { settingsOf, type HostWindow } from '../dom/settings.js';
import { ANIMATION_TAGS, isConnected, rootOf } from '../dom/tree.js';
import { fireTimingEvents } from '../elements/animation-events.js';
import { addInstanceTime } from '../elements/animation.js';
import { realTimers } from '../page/fake-clock.js';
import { conditionsSyntax, type EventCondition } from '../syntax/timing.js';
import type { ElementClasses } from './element-classes.js';

/** Those that a host fires by itself, as for `click()` and `focus()`, and not through `dispatchEvent`. */
const HOSTS_OWN_EVENTS = ['click', 'focus', 'blur', 'input', 'change', 'submit', 'reset'];

/** An event that both ends and begins an animation starts it anew. */
const LISTS = ['end', 'begin'] as const;

type Visit = (base: Element, condition: EventCondition, animation: Element, list: 'begin' | 'end') => void;

class Triggers {
  private readonly animations = new Set<WeakRef<Element>>();
  private readonly known = new WeakSet<Element>();
  private readonly documents = new WeakSet<Document>();
  private newborn: Element[] = [];

  add(animation: Element): void {
    if (this.known.has(animation)) return;
    this.known.add(animation);
    this.animations.add(new WeakRef(animation));
    this.watch(animation.ownerDocument);
    if (this.newborn.push(animation) > 1) return;
    // A real timer, which a test's fake ones do not count.
    realTimers().setTimeout(() => this.start(), 0);
  }

  readonly listen = (): void => {
    this.forEachCondition((base, { type }) => base.addEventListener(type, this.hear));
  };

  /** Some hosts name an element before they give it a document. */
  private watch(document: Document | undefined): void {
    if (!document || this.documents.has(document)) return;
    this.documents.add(document);
    for (const type of HOSTS_OWN_EVENTS) document.addEventListener(type, this.listen, true);
  }

  /** Those that begin as they are inserted tell of that. */
  private start(): void {
    const animations = this.newborn.filter((animation) => settingsOf(animation) && isConnected(animation));
    this.newborn = [];
    for (const { ownerDocument } of animations) this.watch(ownerDocument);
    this.listen();
    for (const clock of new Set(animations.map(clockOf))) if (clock) fireTimingEvents(clock.svg);
  }

  private readonly hear = (event: Event): void =>
    this.forEachCondition((base, { type, offset }, animation, list) => {
      if (base === event.currentTarget && type === event.type) addInstanceTime(animation, list, offset);
    });

  private forEachCondition(visit: Visit): void {
    for (const reference of this.animations) {
      const animation = reference.deref();
      if (!animation) this.animations.delete(reference);
      if (!animation || !settingsOf(animation)) continue;
      for (const list of LISTS) {
        for (const condition of readAttribute(animation, list, conditionsSyntax) ?? []) {
          if (condition.kind !== 'event' || !isConnected(animation)) continue;
          const base = condition.base ? elementById(rootOf(animation), condition.base) : targetOf(animation);
          if (base) visit(base, condition, animation, list);
        }
      }
    }
  }
}

/** Until an animation is made, this costs each dispatch one test. */
export function watchAnimationTriggers(window: HostWindow, classes: ElementClasses, patches: Patches): void {
  const triggers = new Triggers();
  classes.onUpgrade = (element, tag) => void (ANIMATION_TAGS.includes(tag) && triggers.add(element));
  patches.onUndo(() => (classes.onUpgrade = undefined));
  patches.wrap(window.SVGElement.prototype, 'dispatchEvent', 'value', (_, dispatch, [event]) => {
    // All the animations of a drawing may raise one at once, and that must not cost the square of their number.
    if (!/^(begin|end)Event$/.test((event as Partial<Event> | undefined)?.type ?? '')) triggers.listen();
    return dispatch();
  });
}
