// Fires `load` or `error` at an `img` or an `image` that has a data: URL. Any other is never loaded, and fires neither.
// https://html.spec.whatwg.org/multipage/images.html#updating-the-image-data
import { attributeText } from '../../dom/attribute.js';
import { findElement, HTML_NAMESPACE, isElement, svgTagOf } from '../../dom/tree.js';
import { isDataUrl } from '../../resources/data-url.js';
import { naturalSizeOfImage } from '../../resources/natural-size.js';
import type { Frames } from '../frames.js';

/** Gives null for what is no image. */
export function imageUrlOf(element: Element): string | null {
  if (element.localName === 'img') return element.namespaceURI === HTML_NAMESPACE ? element.getAttribute('src') : null;
  return svgTagOf(element) === 'image' ? attributeText(element, 'href') : null;
}

/** jsdom's filter of attributes passes none that has a namespace, as `xlink:href` has. */
const ATTRIBUTES = { attributes: true };

const isImage = ({ localName }: Element): boolean => localName === 'img' || localName === 'image';

export class ImageLoading {
  private readonly observer: MutationObserver | undefined;
  private readonly watched = new WeakSet<Element>();
  private readonly pending = new Set<Element>();

  constructor(
    private readonly frames: Frames,
    /** happy-dom reads some data: URLs by itself, and so does jsdom with the package canvas. */
    private readonly hostHasLoaded: (image: Element) => boolean,
  ) {
    const { MutationObserver } = frames.window as Partial<typeof globalThis>;
    this.observer = MutationObserver && new MutationObserver((records) => this.notice(records));
    this.observer?.observe(frames.document, { childList: true, subtree: true });
    this.watchTree(frames.document);
  }

  /** One that is detached, or in a shadow tree, is met when something listens to it. */
  readonly watch = (image: Element): void => {
    if (!isImage(image) || this.watched.has(image)) return;
    this.watched.add(image);
    this.observer?.observe(image, ATTRIBUTES);
    this.queue(image);
  };

  stop(): void {
    this.observer?.disconnect();
  }

  private watchTree(root: Node): void {
    findElement(root, this.watch);
  }

  private notice(records: MutationRecord[]): void {
    for (const { type, target, attributeName, addedNodes } of records) {
      if (type === 'attributes' && /(^|:)(src|href)$/.test(attributeName!)) this.queue(target as Element);
      if (type !== 'childList') continue;
      for (let i = 0, node = addedNodes[0]; node; node = addedNodes[++i]) if (isElement(node)) this.watchTree(node);
    }
  }

  private queue(image: Element): void {
    if (!isDataUrl(imageUrlOf(image))) return;
    this.pending.add(image);
    this.frames.once('tasks', this.fire);
  }

  private readonly fire = (): void => {
    this.notice(this.observer?.takeRecords() ?? []);
    const images = [...this.pending];
    this.pending.clear();
    for (const image of images) {
      const url = imageUrlOf(image);
      if (!isDataUrl(url) || this.hostHasLoaded(image)) continue;
      image.dispatchEvent(new this.frames.window.Event(naturalSizeOfImage(url) ? 'load' : 'error'));
    }
  };
}
