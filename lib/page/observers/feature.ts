// ResizeObserver, IntersectionObserver and `matchMedia`.
import { isReplaceableGlobal, noteWrapper } from '../../bindings/ownership.js';
import { hostMembers, pageInterfaces } from '../../bindings/page-interfaces.js';
import { memoize } from '../../dom/optional-builtins.js';
import type { WindowMembers } from '../../generated/types.js';
import type { PageFeature } from '../feature.js';
import { framesOf, type Frames } from '../frames.js';
import { anyReceiver, defineClasses } from '../globals/define.js';
import { deliverIntersections, IntersectionObserver } from './intersection-observer.js';
import { MediaQueryLists } from './media-query-list.js';
import { Observers } from './observers.js';
import { deliverResizes, ResizeObserver } from './resize-observer.js';

/** A runner's copy of a window gets the window's own classes. */
const partsOf = memoize((frames: Frames) => {
  const resizing = new Observers(frames, 'resize', deliverResizes);
  const intersecting = new Observers(frames, 'intersection', deliverIntersections);
  return {
    resize: pageInterfaces(frames.realm, ['ResizeObserver', 'ResizeObserverEntry', 'ResizeObserverSize'], {
      ResizeObserver: { construct: (callback) => new ResizeObserver(resizing, callback) },
    }),
    intersection: pageInterfaces(frames.realm, ['IntersectionObserver', 'IntersectionObserverEntry'], {
      IntersectionObserver: {
        construct: (callback, options) => new IntersectionObserver(intersecting, callback, options),
      },
    }),
    lists: new MediaQueryLists(frames),
  };
});

export const observersFeature: PageFeature = {
  patchWindow(scope, patches, realm, window) {
    const { resize, intersection, lists } = partsOf(framesOf(window));
    defineClasses(scope, patches, resize);
    defineClasses(scope, patches, intersection);
    if (!isReplaceableGlobal(scope, 'matchMedia')) return;
    const members: Pick<WindowMembers, 'matchMedia'> = { matchMedia: (_, query) => lists.create(query) };
    const { matchMedia } = hostMembers('Window', members, anyReceiver(scope, realm));
    noteWrapper(matchMedia.value as object);
    patches.define(scope, 'matchMedia', matchMedia);
    for (const [name, typeOf] of Object.entries(lists.types)) patches.defineLazily(scope, name, typeOf);
  },
};
