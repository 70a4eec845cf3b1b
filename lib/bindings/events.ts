// How our objects call a user's code: through the host's events, or as a callback.
import type { HostWindow } from '../dom/settings.js';
import type { PlatformObject } from './platform-object.js';
import type { Realm } from './realm.js';

/** Fires `error` at the window, and gives whether nothing cancelled it. */
export function fireError(window: HostWindow, message: string, error: unknown): boolean {
  const { ErrorEvent } = window as Partial<HostWindow>;
  const init = { message, error, cancelable: true };
  const event = ErrorEvent
    ? new ErrorEvent('error', init)
    : Object.assign(new window.Event('error', init), { message, error });
  return (window as Partial<HostWindow>).dispatchEvent?.(event) ?? true;
}

/**
 * The host is left to do it, as for a listener that throws, so that a test runner hears of it in its usual way.
 * https://html.spec.whatwg.org/multipage/webappapis.html#report-an-exception
 */
export function reportException(window: HostWindow, error: unknown): void {
  const target = window.document.createElement('span');
  target.addEventListener('report', () => {
    throw error;
  });
  try {
    target.dispatchEvent(new window.Event('report'));
  } catch {
    const message = (error as Partial<Error> | null | undefined)?.message ?? String(error);
    if (fireError(window, message, error)) console.error(error);
  }
}

/** An observer is both `this` and the last argument of its callback. */
export function notifyObserver(
  realm: Realm,
  window: HostWindow,
  observer: PlatformObject,
  callback: (...values: unknown[]) => unknown,
  entries: PlatformObject,
): void {
  try {
    callback.call(observer.wrapper, realm.wrap(entries), observer.wrapper);
  } catch (error) {
    reportException(window, error);
  }
}

/** The state of one `on…` attribute. https://html.spec.whatwg.org/multipage/webappapis.html#event-handlers */
export class EventHandlerSlot {
  private handler: object | null = null;

  constructor(
    private readonly owner: Pick<PlatformObject, 'wrapper'>,
    private readonly type: string,
  ) {}

  get value(): object | null {
    return this.handler;
  }

  set value(handler: object | null) {
    const target = this.owner.wrapper as EventTarget;
    if (handler && !this.handler) target.addEventListener(this.type, this.listener);
    if (!handler) target.removeEventListener(this.type, this.listener);
    this.handler = handler;
  }

  private readonly listener = (event: Event): void => {
    if (typeof this.handler === 'function' && this.handler.call(this.owner.wrapper, event) === false) {
      event.preventDefault();
    }
  };
}
