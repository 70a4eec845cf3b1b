// https://drafts.csswg.org/cssom-view/#dom-document-elementfrompoint
import { sequenceOf } from '../../bindings/arrays.js';
import { styledNodeOf } from '../../elements/measurement.js';
import { hitTest } from '../../hit-testing/hit-test.js';
import type { IdlArray } from '../../bindings/platform-object.js';
import { retarget, treesAround } from './retargeting.js';

type Scope = Document | ShadowRoot;

/** Topmost first. */
function elementsAt(scope: Scope, x: number, y: number, wanted: 'all' | 'topmost'): Element[] {
  const document = scope.ownerDocument ?? scope;
  const visibleTrees = treesAround(scope);
  if (!document.documentElement || !visibleTrees.has(document)) return [];
  const root = styledNodeOf(document.documentElement);
  const { isShown, window } = root.scene;
  // Chromium rounds the point for this test alone.
  if (!isShown || x <= -0.5 || y <= -0.5 || Math.round(x) >= window.width || Math.round(y) >= window.height) return [];
  const found = hitTest(root, { x, y }, wanted).map((hit) => retarget(hit, visibleTrees));
  return found.filter((element, i) => element !== found[i - 1]);
}

export const pointMembers = {
  elementFromPoint: (scope: Scope, x: number, y: number): Element | null =>
    elementsAt(scope, x, y, 'topmost')[0] ?? null,
  elementsFromPoint: (scope: Scope, x: number, y: number): IdlArray<Element> =>
    sequenceOf(elementsAt(scope, x, y, 'all')),
};
