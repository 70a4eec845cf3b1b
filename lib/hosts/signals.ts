// How each host tells of changes to a tree.
import { hiddenValue } from '../bindings/interface-object.js';
import { type HostFunction, type Patches } from '../bindings/patches.js';
import type { HostWindow, Mutation, Signals, TreeObserver } from '../dom/settings.js';
import { noteShadowRoot } from '../dom/shadow-trees.js';
import { isElement, parentElementOf } from '../dom/tree.js';
import { noteChange } from '../scene/changes.js';
import { internalKeyOf, internalOf, isHappyDom } from './internals.js';
import { constructorRegistryOf } from './jsdom-births.js';
import { isLinkedom } from './linkedom.js';
import { SheetSignals, watchSheetElements } from './sheet-signals.js';

const EVERYTHING = { attributes: true, characterData: true, childList: true, subtree: true };

/** happy-dom 17 to 20 hold an observer's listener only weakly, and so stop reporting after a garbage collection. */
const listenersOf = (root: Node): unknown =>
  internalOf<{ callback: Partial<WeakRef<object>> }[]>(root, 'mutationListeners')?.map(({ callback }) =>
    callback.deref?.(),
  );

/** A form or a select of happy-dom is a proxy, and its methods and its records get what is behind that. */
function proxyOf<T extends Node>(node: T): T {
  const { localName } = node as Node as Partial<Element>;
  return ((localName === 'form' || localName === 'select') && internalOf<T>(node, 'proxy')) || node;
}

/**
 * happy-dom delivers records by its window's `queueMicrotask`. Fake timers replace that, and would count our delivery
 * among the test's timers, or lose it.
 */
function avoidFakeTimers(observer: MutationObserver): void {
  const key = internalKeyOf(Object.getPrototypeOf(observer) as object, 'window');
  const window = key && (observer as unknown as Record<symbol, object | undefined>)[key];
  if (!window) return;
  const queueMicrotask = hiddenValue((task: () => void) => void Promise.resolve().then(task));
  Object.defineProperty(observer, key, hiddenValue(Object.create(window, { queueMicrotask })));
}

function mendHappyDomRecord(record: Mutation): Mutation {
  const target = proxyOf(record.target);
  const [addedNodes, removedNodes] = [record.addedNodes, record.removedNodes].map((nodes) =>
    Array.from(nodes, proxyOf),
  );
  return { ...record, target, addedNodes, removedNodes };
}

/** linkedom names the observed root as the target of every change of children, and a text edit as a removal. */
function mendLinkedomRecord(record: Mutation): Mutation {
  const [added, removed] = [record.addedNodes[0], record.removedNodes[0]] as (Node | undefined)[];
  const target = (added ?? (removed && !isElement(removed) ? removed : undefined))?.parentNode;
  return target ? { ...record, target } : record;
}

/** The class is taken at install, and from where a test's stub cannot have replaced it, if there is such a place. */
function observerFactoryOf(window: HostWindow): Signals['createObserver'] {
  const Observer = (constructorRegistryOf(window) ?? window).MutationObserver;
  const { observe, takeRecords, disconnect } = (Observer?.prototype ?? {}) as Partial<MutationObserver>;
  if (!Observer || !observe || !takeRecords || !disconnect || 'mock' in Observer || 'mock' in observe) return undefined;
  const mendRecord = isLinkedom(window) ? mendLinkedomRecord : isHappyDom(window) ? mendHappyDomRecord : undefined;
  const mend = (records: Mutation[]): Mutation[] => (mendRecord ? records.map(mendRecord) : records);

  function create(callback: (records: readonly Mutation[]) => void): TreeObserver {
    const observer = new Observer!((records) => callback(mend(records)));
    avoidFakeTimers(observer);
    const held: unknown[] = [];
    return {
      observe(root, kinds = EVERYTHING) {
        observe!.call(observer, root, { ...kinds });
        held.push(listenersOf(root));
      },
      takeRecords: () => mend(takeRecords!.call(observer)),
      disconnect() {
        disconnect!.call(observer);
        held.length = 0;
      },
    };
  }

  return reportsAtOnce(window.document, create) ? create : undefined;
}

function reportsAtOnce(document: Document, create: NonNullable<Signals['createObserver']>): boolean {
  try {
    const observer = create(() => {});
    const element = document.createElement('p');
    observer.observe(element);
    element.setAttribute('id', '');
    const { length } = observer.takeRecords();
    observer.disconnect();
    return length === 1;
  } catch {
    return false;
  }
}

/** jsdom 27 to 29 set the attribute only where its text changes, and leave a longhand that follows `font` out of that. */
function watchInlineStyle(element: Element): void {
  const { style } = element as HTMLElement;
  const store = (internalOf(style, 'impl') ?? style) as unknown as Record<string, HostFunction | undefined>;
  if (!store._setProperty || Object.hasOwn(store, '_setProperty')) return;
  for (const name of ['_setProperty', 'removeProperty']) {
    const write = store[name]!;
    const report = (...values: unknown[]): unknown => (
      noteChange(element.ownerDocument, element),
      write.apply(store, values)
    );
    Object.defineProperty(store, name, hiddenValue(report));
  }
}

export const signalsOf = (window: HostWindow, patches: Patches): Signals => ({
  createObserver: observerFactoryOf(window),
  identityOf: isHappyDom(window) ? proxyOf : undefined,
  watchInlineStyle,
  sheets: new SheetSignals(window, patches),
});

/** Such a write is rare, and with no record of it the scene cannot tell which selectors it bears on. */
function watchAttributeNodes(window: HostWindow, patches: Patches): void {
  patches.wrap<Attr>(window.Attr.prototype, 'value', 'set', ({ ownerElement }, original) => {
    original();
    if (ownerElement) noteChange(ownerElement.ownerDocument, 'everything');
  });
}

/** A write to a style changes the attribute's text in place. */
function watchLinkedomStyle(window: HostWindow, patches: Patches): void {
  const views = new WeakMap<Element, object>();
  patches.wrap<Element>(window.Element.prototype, 'style', 'get', (element, original) => {
    if (views.has(element)) return views.get(element);
    const view = new Proxy(original() as CSSStyleDeclaration, {
      set: (style, key, value) => (noteChange(element.ownerDocument, element), Reflect.set(style, key, value)),
      get(style, key): unknown {
        if (key !== 'setProperty' && key !== 'removeProperty') return Reflect.get(style, key);
        return (name: string, value: string) => (noteChange(element.ownerDocument, element), style[key](name, value));
      },
    });
    views.set(element, view);
    return view;
  });
}

/** The changes of which a MutationObserver says nothing, or too little. */
export function watchUnreportedChanges(window: HostWindow, patches: Patches): void {
  watchSheetElements(window, patches);
  patches.wrap<Element>(window.Element.prototype, 'attachShadow', 'value', (host, original) => {
    const root = original() as ShadowRoot;
    noteShadowRoot(host, root);
    noteChange(host.ownerDocument, host);
    return root;
  });
  if (isHappyDom(window)) watchAttributeNodes(window, patches);
  if (!isLinkedom(window)) return;
  watchLinkedomStyle(window, patches);
  // Its record of a removal does not say from where.
  for (const sample of [window.document.createTextNode(''), window.document.createElement('p')]) {
    patches.wrap<Node>(sample, 'remove', 'value', (child, original) => {
      const parent = parentElementOf(child) ?? (child.parentNode as ShadowRoot | null)?.host;
      original();
      if (parent) noteChange(parent.ownerDocument, parent);
    });
  }
}
