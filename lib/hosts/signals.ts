// How each host tells of changes to a tree.
import { hiddenValue } from '../bindings/interface-object.js';
import { ownerOf, type HostFunction, type Patches } from '../bindings/patches.js';
import type { HostWindow, Mutation, Signals, TreeObserver } from '../dom/settings.js';
import { noteShadowRoot } from '../dom/shadow-trees.js';
import { parentElementOf } from '../dom/tree.js';
import { noteChange } from '../scene/changes.js';
import { constructorRegistryOf } from './jsdom-births.js';
import { isLinkedom } from './linkedom.js';
import { SheetSignals, watchSheetElements } from './sheet-signals.js';

const EVERYTHING = { attributes: true, characterData: true, childList: true, subtree: true };

/** happy-dom 17 to 20 hold an observer's listener only weakly, and so stop reporting after a garbage collection. */
function listenersOf(root: Node): unknown[] {
  const key = Object.getOwnPropertySymbols(root).find(({ description }) => description === 'mutationListeners');
  const listeners = key && (root as unknown as Record<symbol, { callback: Partial<WeakRef<object>> }[]>)[key];
  return listeners?.map(({ callback }) => callback.deref?.()) ?? [];
}

/** linkedom names the observed root as the target of every change of children, and a text edit as a removal. */
function withTrueTarget(record: Mutation): Mutation {
  const target = (record.addedNodes[0] ?? record.removedNodes[0])?.parentNode;
  return target ? { ...record, target } : record;
}

/** The class is taken at install, and from where a test's stub cannot have replaced it, if there is such a place. */
function observerFactoryOf(window: HostWindow): Signals['createObserver'] {
  const Observer = (constructorRegistryOf(window) ?? window).MutationObserver;
  const { observe, takeRecords, disconnect } = (Observer?.prototype ?? {}) as Partial<MutationObserver>;
  if (!Observer || !observe || !takeRecords || !disconnect || 'mock' in Observer || 'mock' in observe) return undefined;
  const mend = isLinkedom(window)
    ? (records: Mutation[]) => records.map(withTrueTarget)
    : (records: Mutation[]) => records;

  function create(callback: (records: readonly Mutation[]) => void): TreeObserver {
    const observer = new Observer!((records) => callback(mend(records)));
    const held: unknown[] = [];
    return {
      observe(root) {
        observe!.call(observer, root, { ...EVERYTHING });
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
  const style = (element as HTMLElement).style as unknown as Record<PropertyKey, object | undefined>;
  const key = Object.getOwnPropertySymbols(style).find(({ description }) => description === 'impl');
  const store = (key ? style[key] : style) as Record<string, HostFunction | undefined>;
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
  watchInlineStyle,
  sheets: new SheetSignals(window, patches),
});

/** The changes of which a MutationObserver says nothing, or too little. */
export function watchUnreportedChanges(window: HostWindow, patches: Patches): void {
  watchSheetElements(window, patches);
  patches.wrap<Element>(window.Element.prototype, 'attachShadow', 'value', (host, original) => {
    const root = original() as ShadowRoot;
    noteShadowRoot(host, root);
    noteChange(host.ownerDocument, host);
    return root;
  });
  if (!isLinkedom(window)) return;
  // Its record of a removal does not say from where. An element's node knows that, and text has none.
  patches.wrap<Text>(ownerOf(window.document.createTextNode(''), 'remove'), 'remove', 'value', (text, original) => {
    const parent = parentElementOf(text) ?? (text.parentNode as ShadowRoot | null)?.host;
    original();
    if (parent) noteChange(text.ownerDocument, parent);
  });
}
