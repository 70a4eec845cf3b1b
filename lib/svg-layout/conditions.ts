// https://svgwg.org/svg2-draft/struct.html#ConditionalProcessing
import { readAttribute } from '../dom/attribute.js';
import { settingsOf } from '../dom/settings.js';
import { HTML_NAMESPACE } from '../dom/tree.js';
import { commaSeparatedSyntax, spaceSeparatedSyntax } from '../syntax/strings.js';

const EXTENSIONS = [HTML_NAMESPACE, 'http://www.w3.org/1998/Math/MathML'];

const primarySubtag = (language: string): string => language.split('-')[0].toLowerCase();

function userLanguages(element: Element): readonly string[] {
  const navigator = settingsOf(element)?.window.navigator as Partial<Navigator> | undefined;
  return navigator?.languages ?? [navigator?.language ?? 'en'];
}

export const languagesOf = (element: Element): string => userLanguages(element).join();

/** As in Chromium, languages match by their primary subtags. */
export function passesConditions(element: Element): boolean {
  const extensions = readAttribute(element, 'requiredExtensions', spaceSeparatedSyntax);
  if (extensions && !(extensions.length && extensions.every((name) => EXTENSIONS.includes(name)))) return false;
  const languages = readAttribute(element, 'systemLanguage', commaSeparatedSyntax);
  return (
    !languages ||
    languages.some((language) => userLanguages(element).map(primarySubtag).includes(primarySubtag(language)))
  );
}
