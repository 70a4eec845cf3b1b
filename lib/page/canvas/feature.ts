// `getContext('2d')`, where the host has no canvas and no user has stubbed one.
import { isReplaceableMember } from '../../bindings/ownership.js';
import { hostMembers, pageInterfaces } from '../../bindings/page-interfaces.js';
import type { HostFunction } from '../../bindings/patches.js';
import type { Realm } from '../../bindings/realm.js';
import { memoize } from '../../dom/optional-builtins.js';
import { settingsOf, type HostWindow } from '../../dom/settings.js';
import type { CanvasRenderingContext2DSettings, HTMLCanvasElementMembers } from '../../generated/types.js';
import type { PageFeature } from '../feature.js';
import { defineHostMembers } from '../host-members.js';
import { Context2D, refusePixels } from './context.js';
import { Path2D } from './paints.js';

const contexts = new WeakMap<HTMLCanvasElement, Context2D>();

/** What `getContext` was before we replaced it, by prototype. */
const hostFunctions = new WeakMap<object, HostFunction | undefined>();

const prototypeOf = (window: HostWindow): HTMLCanvasElement | undefined =>
  (window as Partial<HostWindow>).HTMLCanvasElement?.prototype;

function settingsFrom(options: unknown): CanvasRenderingContext2DSettings {
  const { alpha = true, colorSpace, desynchronized, willReadFrequently } = Object(options) as Record<string, unknown>;
  return {
    alpha: !!alpha,
    colorSpace: colorSpace === 'display-p3' ? colorSpace : 'srgb',
    desynchronized: !!desynchronized,
    willReadFrequently: !!willReadFrequently,
  };
}

function getContext(canvas: HTMLCanvasElement, id: string, options: unknown): Context2D | null {
  if (id !== '2d') return null;
  if (!contexts.has(canvas)) contexts.set(canvas, new Context2D(canvas, settingsFrom(options)));
  return contexts.get(canvas)!;
}

const pixelMembers: Omit<HTMLCanvasElementMembers, 'getContext'> = { toDataURL: refusePixels, toBlob: refusePixels };

/** Asked in a document with no window, for which jsdom logs no complaint. domino throws. */
const hostPaints = memoize((document: Document): boolean => {
  const window = settingsOf(document)?.window;
  try {
    const blank = (document as Partial<Document>).implementation?.createHTMLDocument('') ?? document;
    return !!hostFunctions.get(prototypeOf(window!)!)?.call(blank.createElement('canvas'), '2d');
  } catch {
    return false;
  }
});

const GLOBAL_NAMES = ['CanvasRenderingContext2D', 'CanvasGradient', 'CanvasPattern', 'Path2D', 'TextMetrics'] as const;

const classesOf = memoize((realm: Realm) =>
  pageInterfaces(realm, [...GLOBAL_NAMES, 'ImageData'], { Path2D: { construct: () => new Path2D() } }),
);

export const canvasFeature: PageFeature = {
  patchPrototypes(window, patches, realmOf) {
    const prototype = prototypeOf(window);
    if (!prototype || !isReplaceableMember(prototype, 'getContext')) return;
    hostFunctions.set(prototype, prototype.getContext as HostFunction | undefined);
    patches.onUndo(() => hostFunctions.delete(prototype));
    const receiver = {
      targetOf: (value: unknown) =>
        (value as Element | undefined)?.localName === 'canvas' ? (value as Node) : undefined,
      realmOf,
    };
    defineHostMembers(
      [prototype],
      hostMembers('HTMLCanvasElement', { getContext }, receiver),
      patches,
      (canvas?: Node) => (canvas?.ownerDocument && !hostPaints(canvas.ownerDocument) ? canvas : null),
    );
    defineHostMembers(
      [prototype],
      hostMembers('HTMLCanvasElement', pixelMembers, receiver),
      patches,
      (canvas: HTMLCanvasElement) => (contexts.has(canvas) ? canvas : null),
    );
    // Setting a side resets the context even where the value stays the same, which is an old way to clear it.
    for (const side of ['width', 'height']) {
      patches.wrap(prototype, side, 'set', (canvas: HTMLCanvasElement, set) => {
        set();
        contexts.get(canvas)?.reset();
      });
    }
  },

  patchWindow(scope, patches, realm, window) {
    const prototype = prototypeOf(window);
    if (!prototype || !hostFunctions.has(prototype)) return;
    const types = classesOf(realm);
    // A canvas mock that comes later adds its own classes only where it finds none.
    const isOurs = (): boolean => isReplaceableMember(prototype, 'getContext') && !hostPaints(window.document);
    for (const name of GLOBAL_NAMES) {
      if (!(name in scope)) patches.defineLazily(scope, name, () => (isOurs() ? types[name]() : undefined));
    }
  },
};
