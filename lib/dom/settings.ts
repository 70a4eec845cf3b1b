// What `install` keeps on a window's document. It sits there and not on the window, which some hosts share.
import type { Size } from '../geometry/rect.js';
import { privateKey } from './optional-builtins.js';
import type { HeldSheets } from './sheet-edits.js';

export type HostWindow = Window & typeof globalThis;

export const INSTALLATION = privateKey('installation');

/** One change to a tree, as a MutationRecord tells of it. */
export interface Mutation {
  readonly type: string;
  readonly target: Node;
  readonly attributeName: string | null;
  readonly addedNodes: ArrayLike<Node>;
  readonly removedNodes: ArrayLike<Node>;
}

export interface TreeObserver {
  /** Every change in the tree from now on, or only some kinds, but none in the shadow trees inside it. */
  observe(root: Node, kinds?: MutationObserverInit): void;
  takeRecords(): readonly Mutation[];
  disconnect(): void;
}

/** How a host tells of changes. */
export interface Signals {
  /** Absent where the host cannot report each change at once. */
  readonly createObserver?: (callback: (records: readonly Mutation[]) => void) => TreeObserver;
  readonly sheets: HeldSheets;
  /** Where a host has two objects for one element, gives the one that is in the tree. */
  readonly identityOf?: <T extends Node>(node: T) => T;
  /** Has the host report even those writes to the element's inline style that leave its attribute as it is. */
  watchInlineStyle(element: Element): void;
}

/** The part of an installation that layout reads. */
export interface Settings {
  readonly window: HostWindow;
  /** What tests know as `window`, and resize. In vitest's default pool that is a copy. */
  readonly screen: Partial<Pick<Window, 'innerWidth' | 'innerHeight' | 'devicePixelRatio'>>;
  readonly options: { readonly fonts?: readonly object[]; readonly page?: boolean };
  /** Absent from the legacy build, which measures nothing. */
  readonly signals?: Signals;
  onRestore(step: () => void): void;
}

/** Gives undefined for a document that has no window, as DOMParser's and templates' have not. */
export function settingsOf<T extends Settings = Settings>(node: Node): T | undefined {
  return ((node.ownerDocument ?? node) as unknown as Record<PropertyKey, T | undefined>)[INSTALLATION];
}

/** jsdom's, for the hosts whose windows have no size. */
const DEFAULT_WINDOW: Size = { width: 1024, height: 768 };

export function windowSizeOf(settings: Settings | undefined): Size {
  const { innerWidth, innerHeight } = settings?.screen ?? {};
  return innerWidth && innerHeight ? { width: innerWidth, height: innerHeight } : DEFAULT_WINDOW;
}
