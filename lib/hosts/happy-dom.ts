// happy-dom remembers what `matches()` answered, and does not forget it when an ancestor's class changes.
import type { Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

type Caches = Record<symbol, { matches?: Map<string, unknown> } | undefined>;

export function keepMatchesCurrent(window: HostWindow, patches: Patches): void {
  const key = Object.getOwnPropertySymbols(window.document).find(({ description }) => description === 'cache');
  if (!key) return;
  patches.wrap<Caches>(window.Element.prototype, 'matches', 'value', (element, original) => {
    element[key]?.matches?.clear();
    return original();
  });
}
