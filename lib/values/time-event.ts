// https://svgwg.org/specs/animations/#InterfaceTimeEvent
import type { InterfaceObject } from '../bindings/interface-object.js';
import { PlatformObject } from '../bindings/platform-object.js';
import type { Realm } from '../bindings/realm.js';
import { createValueInterface } from '../bindings/value-interfaces.js';
import { memoize } from '../dom/optional-builtins.js';
import type { HostWindow } from '../dom/settings.js';
import { EVENT_INTERFACES } from '../generated/definitions.js';
import type { TimeEventImpl } from '../generated/types.js';

class TimeEvent extends PlatformObject implements TimeEventImpl {
  readonly interfaceName = 'TimeEvent';
  view: object | null = null;
  detail = 0;

  initTimeEvent(type: string, view: object | null, detail: number): void {
    const event = this.wrapper as Event;
    if (event.currentTarget) return;
    // linkedom's events lack the method, and hold their type as a plain field.
    if ((event as Partial<Event>).initEvent) event.initEvent(type, false, false);
    else Object.assign(event, { type });
    this.view = view;
    this.detail = detail;
  }
}

/** A window's class, which is made when it is first needed. */
export const timeEventClassOf = memoize((realm: Realm): InterfaceObject => {
  const { Event } = realm.global as HostWindow;
  const definition = EVENT_INTERFACES.TimeEvent();
  const allocate = (prototype: object): object => Reflect.construct(Event, [''], prototype.constructor) as object;
  return createValueInterface(realm, definition, Event, definition.attributes!, {}, allocate);
});

export function createTimeEvent(realm: Realm, type: string, view: object, detail: number): Event {
  timeEventClassOf(realm);
  const event = new TimeEvent();
  const wrapper = realm.wrap(event) as Event;
  event.initTimeEvent(type, view, detail);
  return wrapper;
}
