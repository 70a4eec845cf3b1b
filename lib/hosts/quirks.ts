// Which of the mends in this folder each host needs.
import type { Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';
import { naturalize, naturalizeOnInsertion } from './adoption.js';
import { keepStringClassName } from './domino.js';
import type { ElementClasses } from './element-classes.js';
import { mendHappyDomParsers, warnOfMisparsedSvg } from './happy-dom-markup.js';
import { keepZeroAsText } from './happy-dom-text.js';
import { convertHostRects } from './host-rects.js';
import { isHappyDom } from './internals.js';
import { constructorRegistryOf } from './jsdom-births.js';
import { adaptLinkedom, isLinkedom, mendLinkedomTree } from './linkedom.js';
import { parseInSvgContext } from './svg-context.js';
import { acceptUnitlessStyle } from './unitless-style.js';

export function mendHost(window: HostWindow, classes: ElementClasses, patches: Patches): void {
  if (constructorRegistryOf(window)) naturalizeOnInsertion(window, classes, patches);
  else parseInSvgContext(window, patches);
  if (isHappyDom(window)) {
    mendHappyDomParsers(window, patches);
    keepZeroAsText(window, patches);
  }
  if (isLinkedom(window)) adaptLinkedom(window, classes, patches);
  keepStringClassName(window, patches);
  acceptUnitlessStyle(window, patches);
  convertHostRects(window, patches, classes.realmOf);
}

/** For what the document held before `install`. */
export function mendDocument(window: HostWindow, classes: ElementClasses): void {
  if (isHappyDom(window)) warnOfMisparsedSvg(window.document);
  else if (isLinkedom(window)) mendLinkedomTree(window.document);
  else naturalize(window.document, window, classes);
}
