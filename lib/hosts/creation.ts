// Wraps every API that makes elements, so that they are of their classes by the time that it returns.
import type { ElementClasses } from './element-classes.js';
import { ownerOf, type Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

/** A call that may make elements. */
export interface Creation {
  /** The markup or the node that they are made from. */
  readonly source: unknown;
  /** A node in whose tree they will be, where that is known beforehand. */
  readonly place?: Node;
}

/** Runs the call, and says whether it may have made an SVG element. */
export type BirthWatcher = (creation: Creation, call: () => void) => boolean;

/** Is asked before the call, and answers after it: the roots of what was made. */
type Locate = (target: Element, values: unknown[]) => (result: unknown) => (Node | null | undefined)[];

const theResult: Locate = () => (result) => [result as Node | null];

const theTarget: Locate = (target) => () => [target];

/** Only the new nodes, so that adding to a large parent again and again stays linear. */
function between(parent: Node | null, before: Node | null, after: Node | null): () => Node[] {
  return () => {
    const nodes: Node[] = [];
    let node = before ? before.nextSibling : parent?.firstChild;
    for (; node && node !== after; node = node.nextSibling) nodes.push(node);
    return nodes;
  };
}

const inItsPlace: Locate = (target) => between(target.parentNode, target.previousSibling, target.nextSibling);

const adjacent: Locate = (target, [position]) => {
  const where = typeof position === 'string' ? position.toLowerCase() : '';
  if (where === 'afterbegin') return between(target, null, target.firstChild);
  if (where === 'beforeend') return between(target, target.lastChild, null);
  if (where === 'beforebegin') return between(target.parentNode, target.previousSibling, target);
  if (where === 'afterend') return between(target.parentNode, target, target.nextSibling);
  return () => [target.parentNode ?? target];
};

/** The interface, the member, where the new elements are, and which argument they are made from (-1: the receiver). */
export const CREATORS: [string, string, Locate, number][] = [
  ['Document', 'createElementNS', theResult, 1],
  ['Document', 'importNode', theResult, 0],
  ['Node', 'cloneNode', theResult, -1],
  ['Element', 'innerHTML', theTarget, 0],
  ['Element', 'outerHTML', inItsPlace, 0],
  ['Element', 'insertAdjacentHTML', adjacent, 1],
  ['Element', 'setHTMLUnsafe', theTarget, 0],
  ['HTMLTemplateElement', 'innerHTML', theTarget, 0],
  ['ShadowRoot', 'innerHTML', theTarget, 0],
  ['ShadowRoot', 'setHTMLUnsafe', theTarget, 0],
  ['Range', 'createContextualFragment', theResult, 0],
  ['Range', 'cloneContents', theResult, 0],
  ['Range', 'extractContents', theResult, 0],
  ['DOMParser', 'parseFromString', theResult, 0],
  ['DOMImplementation', 'createDocument', theResult, 1],
];

export const WRITERS: typeof CREATORS = [
  ['Document', 'write', theTarget, 0],
  ['Document', 'writeln', theTarget, 0],
];

/** With no watcher, every call is taken to have made an SVG element, and `document.write` needs wrapping too. */
export function wrapCreators(
  window: HostWindow,
  classes: ElementClasses,
  patches: Patches,
  watcher?: BirthWatcher,
): void {
  const watch: BirthWatcher = watcher ?? ((_, call) => classes.letHostConstruct(call));
  const types = window as unknown as Record<string, { prototype: object } | undefined>;
  for (const [interfaceName, member, locate, sourceIndex] of watcher ? CREATORS : CREATORS.concat(WRITERS)) {
    const prototype = types[interfaceName]?.prototype;
    // In most hosts a template only inherits the setter, which is wrapped already.
    if (interfaceName === 'HTMLTemplateElement' && ownerOf(prototype, member) !== prototype) continue;
    const part = /^(inner|outer)HTML$/.test(member) ? 'set' : 'value';
    patches.wrap<Element>(prototype, member, part, (target, original, values) => {
      const roots = locate(target, values);
      const source = sourceIndex < 0 ? target : values[sourceIndex];
      let result: unknown;
      const born = watch({ source, place: locate === theResult ? undefined : target }, () => (result = original()));
      if (born) for (const root of roots(result)) if (root) classes.upgradeTree(root);
      return result;
    });
  }
}
