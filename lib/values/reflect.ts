// Turns a [Reflect] declaration into the accessor of an element's attribute.
import type { Accessor, Getter, Reflection } from '../bindings/definition.js';
import { attributeText, setAttributeText } from '../dom/attribute.js';
import type { ReflectedType } from '../generated/types.js';
import type { Environment, Source } from './attribute-cells.js';
import { write } from './cell.js';
import { enumerationCells, REFLECTED_OBJECTS } from './reflected-objects.js';

function setOrRemove(element: Element, name: string, text: string | null): void {
  if (text === null) element.removeAttributeNS(null, name);
  else setAttributeText(element, name, text);
}

/** https://html.spec.whatwg.org/multipage/common-dom-interfaces.html#reflecting-content-attributes-in-idl-attributes */
function reflectString({ type, attribute, keywords, initial, invalid }: Reflection): Accessor<string | null> {
  const missing = initial ?? (type === 'DOMString?' ? null : '');
  return {
    get(element) {
      const text = attributeText(element, attribute);
      if (text === null || !keywords) return text ?? missing;
      return keywords.indexOf(text.toLowerCase()) < 0 ? (invalid ?? missing) : text.toLowerCase();
    },
    set: (element, text) => setOrRemove(element, attribute, text),
  };
}

function reflectBoolean({ attribute }: Reflection): Accessor<boolean> {
  return {
    get: (element) => attributeText(element, attribute) !== null,
    set: (element, present) => setOrRemove(element, attribute, present ? '' : null),
  };
}

function reflectConstant(reflection: Reflection, sourceOf: (element: Element) => Source): Accessor<number> {
  return {
    get: (element) => enumerationCells(sourceOf(element), reflection)[0].get(),
    set: (element, constant) => write(enumerationCells(sourceOf(element), reflection)[0], () => constant),
  };
}

export function reflect(reflection: Reflection, environment: Environment): Getter<unknown> {
  const { attribute: name, axis = 'diagonal' } = reflection;
  const sourceOf = (element: Element): Source => ({ element, name, axis, environment });
  const type = reflection.type as ReflectedType;
  if (type === 'DOMString' || type === 'DOMString?') return reflectString(reflection);
  if (type === 'boolean') return reflectBoolean(reflection);
  if (type === 'unsigned short') return reflectConstant(reflection, sourceOf);
  return { get: (element) => REFLECTED_OBJECTS[type](sourceOf(element), reflection) };
}
