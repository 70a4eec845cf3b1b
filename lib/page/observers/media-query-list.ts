// https://drafts.csswg.org/cssom-view/#the-mediaquerylist-interface
import { EventHandlerSlot } from '../../bindings/events.js';
import { hiddenValue, type InterfaceObject } from '../../bindings/interface-object.js';
import { pageInterfaces } from '../../bindings/page-interfaces.js';
import { PlatformObject, unwrap } from '../../bindings/platform-object.js';
import { settingsOf, windowSizeOf } from '../../dom/settings.js';
import type { MediaQueryListEventImpl, MediaQueryListImpl } from '../../generated/types.js';
import { matchesMedia, serializeMedia } from '../../style/media.js';
import type { Frames } from '../frames.js';

class MediaQueryListEvent extends PlatformObject implements MediaQueryListEventImpl {
  readonly interfaceName = 'MediaQueryListEvent';

  constructor(
    readonly media: string,
    readonly matches: boolean,
  ) {
    super();
  }
}

class MediaQueryList extends PlatformObject implements MediaQueryListImpl {
  readonly interfaceName = 'MediaQueryList';
  private readonly handler = new EventHandlerSlot(this, 'change');
  /** What its listeners last heard. */
  reported = false;

  constructor(
    private readonly document: Document,
    private readonly query: string,
  ) {
    super();
  }

  get media(): string {
    return serializeMedia(this.query);
  }

  get matches(): boolean {
    return matchesMedia(this.query, windowSizeOf(settingsOf(this.document)));
  }

  get onchange(): object | null {
    return this.handler.value;
  }

  set onchange(handler: object | null) {
    this.handler.value = handler;
  }

  addListener(callback: object | null): void {
    if (callback) (this.wrapper as EventTarget).addEventListener('change', callback as EventListener);
  }

  removeListener(callback: object | null): void {
    if (callback) (this.wrapper as EventTarget).removeEventListener('change', callback as EventListener);
  }
}

/** One window's. Only a list that has had a listener is kept, since components make one for each render. */
export class MediaQueryLists {
  readonly types;
  private readonly heard = new Set<MediaQueryList>();

  constructor(private readonly frames: Frames) {
    const types = pageInterfaces(frames.realm, ['MediaQueryList', 'MediaQueryListEvent'], {
      MediaQueryListEvent: { construct: (_, { media, matches }) => new MediaQueryListEvent(media, matches) },
    });
    this.types = { ...types, MediaQueryList: () => this.noticingListeners(types.MediaQueryList()) };
  }

  create(query: string): MediaQueryList {
    this.types.MediaQueryList();
    return new MediaQueryList(this.frames.document, query);
  }

  /** The host keeps the listeners, and does not tell of them. */
  private noticingListeners(type: InterfaceObject): InterfaceObject {
    if (Object.hasOwn(type.prototype, 'addEventListener')) return type;
    const inherited = Object.getPrototypeOf(type.prototype) as EventTarget;
    const notice = (target: unknown): void => this.hear(unwrap(target, 'MediaQueryList') as MediaQueryList | undefined);
    function addEventListener(this: EventTarget, ...values: Parameters<EventTarget['addEventListener']>): void {
      inherited.addEventListener.apply(this, values);
      notice(this);
    }
    Object.defineProperty(type.prototype, 'addEventListener', hiddenValue(addEventListener));
    return type;
  }

  private hear(list: MediaQueryList | undefined): void {
    if (!list || this.heard.has(list)) return;
    list.reported = list.matches;
    this.heard.add(list);
    this.frames.watch('media', this.report);
  }

  /** https://drafts.csswg.org/cssom-view/#evaluate-media-queries-and-report-changes */
  private readonly report = (): void => {
    const Type = this.types.MediaQueryListEvent() as typeof globalThis.MediaQueryListEvent;
    for (const list of this.heard) {
      const { matches } = list;
      if (matches === list.reported || this.frames.isOver) continue;
      list.reported = matches;
      (list.wrapper as EventTarget).dispatchEvent(new Type('change', { media: list.media, matches }));
    }
  };
}
