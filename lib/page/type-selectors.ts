// jsdom 29 finds nothing for `clipPath rect`, and no element matches `foreignObject`: a quick path of its selector
// engine puts names in lower case. Libraries select so. A name with a namespace prefix takes the right path.
import type { Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';
import { SVG_NAMESPACE } from '../dom/tree.js';
import { ELEMENT_TAGS } from '../generated/tags.js';
import type { PageFeature } from './feature.js';

const MIXED_CASE = /[a-z][A-Z]/;

/** Strings, attribute selectors and escapes are matched only to be passed over. */
const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\[[^\]"']*|\\.|(?<=^|[\s>+~,(])([a-zA-Z]+)(?![-\w|\\(])/g;

const withPrefixes = (selectors: string): string =>
  selectors.replace(TOKEN, (token, name?: string) =>
    name && MIXED_CASE.test(name) && Object.hasOwn(ELEMENT_TAGS, name) ? `*|${name}` : token,
  );

function mendSelectors(window: HostWindow, patches: Patches): void {
  const { document, Element, Document, DocumentFragment } = window;
  const { matches } = Element.prototype;
  let isFaulty: boolean | undefined;

  /** Asked only once such a name is used, since a first query is slow. */
  function hasFault(): boolean {
    try {
      const blank = document.implementation.createHTMLDocument('');
      const element = blank.body.appendChild(blank.createElementNS(SVG_NAMESPACE, 'clipPath'));
      return !matches.call(element, 'clipPath') && matches.call(element, '*|clipPath');
    } catch {
      return false;
    }
  }

  for (const type of [Element, Document, DocumentFragment] as ({ prototype: object } | undefined)[]) {
    for (const name of ['matches', 'closest', 'querySelector', 'querySelectorAll']) {
      if (!type || !Object.hasOwn(type.prototype, name)) continue;
      patches.wrap(type.prototype, name, 'value', (_, original, values) => {
        const [selectors] = values;
        const mended =
          typeof selectors === 'string' && MIXED_CASE.test(selectors) ? withPrefixes(selectors) : selectors;
        if (mended !== selectors && (isFaulty ??= hasFault())) values[0] = mended;
        return original();
      });
    }
  }
}

export const typeSelectorsFeature: PageFeature = { patchPrototypes: mendSelectors };
