// What `install` keeps on a window's document. It sits there and not on the window, which some hosts share.
import { privateKey } from './optional-builtins.js';

export type HostWindow = Window & typeof globalThis;

export const INSTALLATION = privateKey('installation');

/** The part of an installation that layout reads. */
export interface Settings {
  readonly window: HostWindow;
  /** What tests know as `window`, and resize. In vitest's default pool that is a copy. */
  readonly screen: Partial<Pick<Window, 'innerWidth' | 'innerHeight'>>;
  readonly options: { readonly fonts?: readonly object[]; readonly page?: boolean };
  /** Whether the host's MutationObserver can be trusted to report every change at once. */
  readonly observable: boolean;
  onRestore(step: () => void): void;
}

/** Gives undefined for a document that has no window, as DOMParser's and templates' have not. */
export function settingsOf<T extends Settings = Settings>(node: Node): T | undefined {
  return ((node.ownerDocument ?? node) as unknown as Record<PropertyKey, T | undefined>)[INSTALLATION];
}
