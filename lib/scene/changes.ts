// The one door through which every change reaches a document's scene. It is small, so that a document that is never
// measured loads nothing else.
import { memoize } from '../dom/optional-builtins.js';
import { settingsOf, type Settings } from '../dom/settings.js';
import type { Face } from '../typefaces/typeface.js';

/** What a scene hears of, beside the records of its MutationObserver. */
export type Change = Element | 'sheets' | 'fonts' | 'everything' | 'other';

export class Door {
  /** Is there from the first measurement on. */
  scene: { hear(change: Change): void } | undefined;
  readonly listeners = new Set<() => void>();
  /** Those that a script has put in `document.fonts`. */
  addedFaces: readonly Face[] = [];
  private isAnnouncing = false;

  /** Tells the listeners once the script that is running has ended. */
  announce(): void {
    if (this.isAnnouncing || !this.listeners.size) return;
    this.isAnnouncing = true;
    void Promise.resolve().then(() => {
      this.isAnnouncing = false;
      for (const listener of [...this.listeners]) if (this.listeners.has(listener)) listener();
    });
  }
}

export const doorOf = memoize((settings: Settings): Door => {
  const door = new Door();
  settings.onRestore(() => door.listeners.clear());
  return door;
});

/** For what no MutationObserver reports. Given an element, that counts as changed, with its children. */
export function noteChange(document: Document, change: Change = 'other'): void {
  const settings = settingsOf(document);
  if (!settings) return;
  const door = doorOf(settings);
  door.scene?.hear(change);
  door.announce();
}

export function setAddedFaces(document: Document, faces: readonly Face[]): void {
  const settings = settingsOf(document);
  if (settings) doorOf(settings).addedFaces = faces;
  noteChange(document, 'fonts');
}

/** The listener hears of changes to the tree from the first measurement on. Gives a function that removes it. */
export function onChange(document: Document, listener: () => void): () => void {
  const settings = settingsOf(document);
  const listeners = settings && doorOf(settings).listeners.add(listener);
  return () => void listeners?.delete(listener);
}
