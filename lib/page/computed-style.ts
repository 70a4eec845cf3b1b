// `getComputedStyle`: our cascade for the properties that it knows, and the host's for the rest. That is for SVG
// elements, and with the option `page` for all. https://drafts.csswg.org/cssom/#dom-window-getcomputedstyle
import { isElementOf } from '../bindings/element-tags.js';
import { isReplaceableGlobal, noteWrapper } from '../bindings/ownership.js';
import { inherits, isMock, ownerOf, type Patches } from '../bindings/patches.js';
import type { Realm } from '../bindings/realm.js';
import type { HostWindow } from '../dom/settings.js';
import { ELEMENT_NODE, svgTagOf } from '../dom/tree.js';
import { styledNodeOf } from '../elements/measurement.js';
import type { PseudoElement } from '../scene/styled-node.js';
import { knownLonghands, pseudoElementOf, resolverOf, type Resolver } from '../svg-layout/resolved-style.js';
import { propertyOfAttribute } from '../syntax/strings.js';
import { hasPage, type PageFeature } from './feature.js';

interface Known {
  readonly name: string;
  readonly resolve: Resolver;
}

/** By a property's name, or by its attribute's. Only what is known is kept, so that it cannot grow for ever. */
const knownByKey = new Map<string, Known>();

function knownProperty(key: string): Known | undefined {
  let known = knownByKey.get(key);
  if (known) return known;
  const name = propertyOfAttribute(key);
  const resolve = key.startsWith('--') ? undefined : resolverOf(name);
  if (resolve) knownByKey.set(key, (known = { name, resolve }));
  return known;
}

/** What stands behind one result of `getComputedStyle`, which is live. */
class ComputedDeclaration {
  private answer: CSSStyleDeclaration | undefined;
  private longhands: string[] | undefined;

  constructor(
    private readonly element: Element,
    private readonly pseudo: PseudoElement | undefined,
    private readonly askHost: () => CSSStyleDeclaration,
    private readonly realm: Realm,
    readonly prototype: object,
  ) {}

  /** The host is slow to answer, so it is asked only if it must be. */
  get host(): CSSStyleDeclaration {
    return (this.answer ??= this.askHost());
  }

  get names(): string[] {
    return (this.longhands ??= [...new Set([...knownLonghands(), ...Array.from(this.host)])].sort());
  }

  read(name: string, resolve: Resolver | undefined): string {
    if (!resolve) return this.host.getPropertyValue(name);
    try {
      const node = styledNodeOf(this.element);
      if (node.scene.isShown) return resolve(this.pseudo ? pseudoElementOf(node, this.pseudo) : node);
    } catch (thrown) {
      throw this.realm.errorFor(thrown, `Failed to read the '${name}' property from 'CSSStyleDeclaration'`);
    }
    // Test libraries mount components outside the document, and count on the host's answer there.
    return svgTagOf(this.element) ? '' : this.host.getPropertyValue(name);
  }

  /** Node prints what is behind a proxy, and calls this on the proxy. */
  [Symbol.for('nodejs.util.inspect.custom')](this: CSSStyleDeclaration): object {
    return Object.fromEntries(Array.from(this, (name) => [name, this.getPropertyValue(name)]));
  }

  getPropertyValue(property: string): string {
    if (property.startsWith('--')) return this.read(property, resolverOf(property));
    const name = property.toLowerCase();
    return this.read(name, knownProperty(name)?.resolve);
  }
}

const HANDLER: ProxyHandler<ComputedDeclaration> = {
  get(declaration, key) {
    const known = typeof key === 'string' && knownProperty(key);
    if (known) return declaration.read(known.name, known.resolve);
    if (key === 'getPropertyValue') return (property: unknown) => declaration.getPropertyValue(String(property));
    if (key === 'length') return declaration.names.length;
    if (key === 'item') return (index: number) => declaration.names[index] ?? '';
    if (key === Symbol.iterator) return () => declaration.names.values();
    if (typeof key === 'string' && /^\d+$/.test(key)) return declaration.names[+key];
    const { host } = declaration;
    const value: unknown = Reflect.get(host, key);
    return typeof value === 'function' && key !== 'constructor' && !isMock(value)
      ? (value.bind(host) as unknown)
      : value;
  },
  set: ({ host }, key, value) => Reflect.set(host, key, value),
  has: (declaration, key) => (typeof key === 'string' && !!knownProperty(key)) || key in declaration.host,
  ownKeys: ({ host }) => Object.keys(host),
  getPrototypeOf: ({ prototype }) => prototype,
  getOwnPropertyDescriptor({ host }, key) {
    const descriptor = Reflect.getOwnPropertyDescriptor(host, key);
    return descriptor && { ...descriptor, configurable: true };
  },
};

type GetComputedStyle = (element: Element, ...rest: [(string | null)?]) => CSSStyleDeclaration;

function defineComputedStyle(window: HostWindow, patches: Patches, realm: Realm, original: GetComputedStyle): void {
  const type = window.CSSStyleDeclaration as typeof CSSStyleDeclaration | undefined;
  const prototype = type?.prototype ?? Object.prototype;
  // domino's is permanent, which no stub on a prototype is.
  const isStub = !isReplaceableGlobal(window, 'getComputedStyle') && ownerOf(window, 'getComputedStyle') === window;

  function ours(element: Element, pseudo: PseudoElement | undefined, askHost: () => CSSStyleDeclaration): unknown {
    return new Proxy(new ComputedDeclaration(element, pseudo, askHost, realm, prototype), HANDLER);
  }

  function getComputedStyle(element: Element, ...rest: [(string | null)?]): unknown {
    const askHost = (): CSSStyleDeclaration => original.call(window, element, ...rest);
    const isSvg = !rest[0] && isElementOf(element, 'SVGElement');
    if (isStub) {
      const answer = askHost();
      // A stub that passes the call on has left an SVG element to us.
      return isSvg && type && inherits(answer, prototype) ? ours(element, undefined, () => answer) : answer;
    }
    if (isSvg) return ours(element, undefined, askHost);
    if ((element as Node | undefined)?.nodeType !== ELEMENT_NODE || !hasPage(element)) return askHost();
    if (!rest[0]) return ours(element, undefined, askHost);
    const pseudo = /^:{0,2}(before|after)$|^::marker$/.exec(String(rest[0]).toLowerCase())?.[0].replace(/:/g, '');
    // No host knows the style of a pseudo-element, and jsdom complains if it is asked.
    const blank = (): CSSStyleDeclaration => element.ownerDocument.createElement('span').style;
    return pseudo ? ours(element, pseudo as PseudoElement, blank) : askHost();
  }

  if (!isStub) noteWrapper(getComputedStyle);
  patches.defineValue(window, 'getComputedStyle', getComputedStyle);
}

export function patchComputedStyle(window: HostWindow, patches: Patches, realm: Realm): void {
  const original = window.getComputedStyle as GetComputedStyle | undefined;
  if (original && !isMock(original)) defineComputedStyle(window, patches, realm, original);
}

/** For linkedom, which has none. */
export const computedStyleFeature: PageFeature = {
  patchWindow(scope, patches, realm) {
    if (!scope.getComputedStyle) {
      defineComputedStyle(scope, patches, realm, (element) => (element as HTMLElement).style);
    }
  },
};
