import type { HostWindow } from '../dom/settings.js';

/** Hosts keep their own state under symbols. */
export const internalKeyOf = (object: object, name: string): symbol | undefined =>
  Object.getOwnPropertySymbols(object).find(({ description }) => description === name);

export function internalOf<T>(object: object, name: string): T | undefined {
  const key = internalKeyOf(object, name);
  return key && (object as Record<symbol, T>)[key];
}

/** jest and vitest do not always hand on `window.happyDOM`. */
export const isHappyDom = (window: HostWindow): boolean => !!internalKeyOf(window.document, 'mutationListeners');
