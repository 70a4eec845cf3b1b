// The fonts and the images that a page carries: FontFace, `document.fonts`, and the loading of images.
import { hiddenValue } from '../../bindings/interface-object.js';
import { hostMembers } from '../../bindings/page-interfaces.js';
import { ownerOf, type Patches } from '../../bindings/patches.js';
import type { RealmOf } from '../../bindings/realm.js';
import type { HostWindow } from '../../dom/settings.js';
import { DOCUMENT_NODE, SVG_NAMESPACE } from '../../dom/tree.js';
import { setAddedFaces } from '../../scene/changes.js';
import type { PageFeature } from '../feature.js';
import { framesOf } from '../frames.js';
import { defineClasses } from '../globals/define.js';
import { defineHostMembers } from '../host-members.js';
import { FontFaceSet } from './font-face-set.js';
import { ImageLoading } from './image-loading.js';
import { hostGettersOf, imageMembersOf } from './image-members.js';

const parts = new WeakMap<Document, { fonts: FontFaceSet; images: ImageLoading }>();

/** The host keeps the listeners, and does not tell of them. */
function noticeListeners(prototype: object, patches: Patches): void {
  const notice = (image: Element): void => parts.get(image.ownerDocument)?.images.watch(image);
  const inherited = (): EventTarget => Object.getPrototypeOf(prototype) as EventTarget;
  function addEventListener(this: Element, ...values: Parameters<EventTarget['addEventListener']>): void {
    inherited().addEventListener.apply(this, values);
    if (values[0] === 'load' || values[0] === 'error') notice(this);
  }
  patches.define(prototype, 'addEventListener', hiddenValue(addEventListener));
  for (const name of ['onload', 'onerror']) {
    patches.wrap<Element>(prototype, name, 'set', (element, set) => (set(), notice(element)));
  }
}

function patchImages(window: HostWindow, patches: Patches, realmOf: RealmOf): void {
  const prototype = (window as Partial<HostWindow>).HTMLImageElement?.prototype;
  if (!prototype) return;
  const targetOf = (value: unknown): Element | undefined =>
    value instanceof window.HTMLImageElement ? value : undefined;
  const members = hostMembers('HTMLImageElement', imageMembersOf(hostGettersOf(prototype)), { targetOf, realmOf });
  defineHostMembers([prototype], members, patches);
  // Not by the class's name, which a test may have stubbed.
  const svgImages = Object.getPrototypeOf(window.document.createElementNS(SVG_NAMESPACE, 'image')) as typeof prototype;
  for (const images of [prototype, svgImages]) noticeListeners(images, patches);
}

export const resourcesFeature: PageFeature = {
  patchPrototypes(window, patches, realmOf) {
    const targetOf = (value: unknown): Document | undefined =>
      (value as Node | undefined)?.nodeType === DOCUMENT_NODE ? (value as Document) : undefined;
    // A document with no window has none.
    const fonts = { get: (document: Document) => parts.get(document)?.fonts as FontFaceSet };
    const prototype = ownerOf(Object.getPrototypeOf(window.document) as object, 'createElementNS')!;
    defineHostMembers([prototype], hostMembers('Document', { fonts }, { targetOf, realmOf }), patches);
    patchImages(window, patches, realmOf);
  },

  patchWindow(scope, patches, _, window) {
    const { document } = window;
    if (!parts.has(document)) {
      const hostWidthOf = hostGettersOf((window as Partial<HostWindow>).HTMLImageElement?.prototype ?? {}).naturalWidth;
      const images = new ImageLoading(
        framesOf(window),
        (image) => image.localName === 'img' && !!hostWidthOf?.call(image),
      );
      parts.set(document, { fonts: new FontFaceSet(framesOf(window)), images });
      patches.onUndo(() => {
        images.stop();
        parts.delete(document);
        setAddedFaces(document, []);
      });
    }
    defineClasses(scope, patches, parts.get(document)!.fonts.types);
  },
};
