// https://drafts.csswg.org/cssom-view/#dom-document-elementfrompoint
import { sequenceOf } from '../../bindings/arrays.js';
import { styledNodeOf } from '../../elements/measurement.js';
import { hitTest } from '../../hit-testing/hit-test.js';
import type { IdlArray } from '../../bindings/platform-object.js';
import { retarget, treesAround } from './retargeting.js';

type Scope = Document | ShadowRoot;

/** Topmost first, and no more than `most`. */
function elementsAt(scope: Scope, x: number, y: number, most: number): Element[] {
  const document = scope.ownerDocument ?? scope;
  const visibleTrees = treesAround(scope);
  if (!document.documentElement || !visibleTrees.has(document)) return [];
  const root = styledNodeOf(document.documentElement);
  const { isShown, window } = root.scene;
  // Chromium rounds the point for this test alone.
  if (!isShown || x <= -0.5 || y <= -0.5 || Math.round(x) >= window.width || Math.round(y) >= window.height) return [];
  const found: Element[] = [];
  hitTest(root, { x, y }, (hit) => {
    const element = retarget(hit, visibleTrees);
    if (element !== found.at(-1)) found.push(element);
    return found.length >= most;
  });
  return found;
}

export const pointMembers = {
  elementFromPoint: (scope: Scope, x: number, y: number): Element | null => elementsAt(scope, x, y, 1)[0] ?? null,
  elementsFromPoint: (scope: Scope, x: number, y: number): IdlArray<Element> =>
    sequenceOf(elementsAt(scope, x, y, Infinity)),
};
