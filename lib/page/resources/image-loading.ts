// Fires `load` or `error` at an `img` or an `image` that has a data: URL. Any other is never loaded, and fires neither.
// https://html.spec.whatwg.org/multipage/images.html#updating-the-image-data
import { attributeText } from '../../dom/attribute.js';
import { settingsOf, type Mutation, type TreeObserver } from '../../dom/settings.js';
import { findElement, HTML_NAMESPACE, isElement, svgTagOf } from '../../dom/tree.js';
import { isDataUrl } from '../../resources/data-url.js';
import { naturalSizeOfImage } from '../../resources/natural-size.js';
import type { Frames } from '../frames.js';

/** Gives null for what is no image. */
export function imageUrlOf(element: Element): string | null {
  if (element.localName === 'img') return element.namespaceURI === HTML_NAMESPACE ? element.getAttribute('src') : null;
  return svgTagOf(element) === 'image' ? attributeText(element, 'href') : null;
}

const IN_THE_DOCUMENT = { childList: true, subtree: true, attributes: true, attributeFilter: ['src', 'href'] };

const isImage = ({ localName }: Element): boolean => localName === 'img' || localName === 'image';

export class ImageLoading {
  private readonly observer: TreeObserver | undefined;
  /** Each image that has been met, with its own observer if it has one. One observer for all would keep them all alive. */
  private readonly images = new WeakMap<Element, TreeObserver | undefined>();
  private readonly pending = new Set<Element>();

  constructor(
    private readonly frames: Frames,
    /** happy-dom reads some data: URLs by itself, and so does jsdom with the package canvas. */
    private readonly hostHasLoaded: (image: Element) => boolean,
  ) {
    this.observer = this.createObserver();
    this.observer?.observe(frames.document, IN_THE_DOCUMENT);
    findElement(frames.document, this.meet);
  }

  /** For an image that something listens to. It may be detached, in a shadow tree, or have an `xlink:href`. */
  watch(image: Element): void {
    if (!isImage(image) || this.images.get(image)) return;
    this.meet(image);
    const observer = this.createObserver();
    observer?.observe(image, { attributes: true });
    this.images.set(image, observer);
  }

  stop(): void {
    this.observer?.disconnect();
  }

  private createObserver(): TreeObserver | undefined {
    return settingsOf(this.frames.document)?.signals?.createObserver?.((records) => this.notice(records));
  }

  private readonly meet = (element: Element): void => {
    if (!isImage(element) || this.images.has(element)) return;
    this.images.set(element, undefined);
    this.queue(element);
  };

  private notice(records: readonly Mutation[]): void {
    for (const { type, target, attributeName, addedNodes } of records) {
      if (type === 'attributes' && /(^|:)(src|href)$/.test(attributeName!)) this.queue(target as Element);
      if (type !== 'childList') continue;
      for (let i = 0, node = addedNodes[0]; node; node = addedNodes[++i]) {
        if (isElement(node)) findElement(node, this.meet);
      }
    }
  }

  private queue(image: Element): void {
    if (!isDataUrl(imageUrlOf(image))) return;
    this.pending.add(image);
    this.frames.once('tasks', this.fire);
  }

  private readonly fire = (): void => {
    this.notice(this.observer?.takeRecords() ?? []);
    for (const image of this.pending) this.images.get(image)?.takeRecords();
    const images = [...this.pending];
    this.pending.clear();
    for (const image of images) {
      const url = imageUrlOf(image);
      if (!isDataUrl(url) || this.hostHasLoaded(image)) continue;
      image.dispatchEvent(new this.frames.window.Event(naturalSizeOfImage(url) ? 'load' : 'error'));
    }
  };
}
