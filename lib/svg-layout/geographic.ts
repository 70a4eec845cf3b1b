// https://www.w3.org/TR/SVG11/coords.html#GeographicCoordinates
// Names are matched without namespace or case: an HTML parser keeps the prefix in the name, and lowers the case.
import { childElementsOf, findElement, svgTagOf } from '../dom/tree.js';
import { componentsOf, matrixOfTransformList, type Matrix } from '../geometry/matrix.js';
import { transformListSyntax } from '../syntax/transform-list.js';

export interface CrsIdentifier {
  code: string | null;
  codeSpace: string | null;
  edition: string | null;
}

export interface Crs {
  readonly element: Element;
  readonly uri: string | null;
  readonly identifier: CrsIdentifier | null;
  readonly name: string | null;
  readonly transform: Matrix;
}

const bare = (name: string): string => name.slice(name.indexOf(':') + 1).toLowerCase();

const childNamed = (parent: Element | undefined, name: string): Element | undefined =>
  parent && childElementsOf(parent).find((child) => bare(child.localName) === name);

const textOf = (parent: Element | undefined, name: string): string | null =>
  childNamed(parent, name)?.textContent.trim() ?? null;

function prefixedAttribute(element: Element, name: string): string | null {
  return (
    Array.from(element.attributes).find((attribute) => attribute.name.includes(':') && bare(attribute.name) === name)
      ?.value ?? null
  );
}

export function crsOf(svg: Element): Crs | null {
  const element = childElementsOf(svg)
    .filter((child) => svgTagOf(child) === 'metadata')
    .map((metadata) => findElement(metadata, ({ localName }) => bare(localName) === 'coordinatereferencesystem'))
    .find((found) => found !== null);
  if (!element) return null;
  const identifier = childNamed(element, 'identifier');
  const transform = prefixedAttribute(element, 'transform');
  return {
    element,
    uri: prefixedAttribute(element, 'resource'),
    identifier: identifier
      ? {
          code: textOf(identifier, 'code'),
          codeSpace: textOf(identifier, 'codespace'),
          edition: textOf(identifier, 'edition'),
        }
      : null,
    name: textOf(childNamed(element, 'nameset'), 'name'),
    transform: matrixOfTransformList(transformListSyntax.parse(transform ?? '') ?? []),
  };
}

/** The names and the texts of a definition, with none of its spelling. */
function definitionOf(crs: Element): string {
  const parts: string[] = [];
  findElement(crs, (element) => {
    const children = childElementsOf(element).length;
    parts.push(bare(element.localName), children ? String(children) : element.textContent.trim());
  });
  return JSON.stringify(parts);
}

function isSameSystem(a: Crs, b: Crs): boolean {
  if (a.uri !== null && b.uri !== null) return a.uri === b.uri;
  if (a.identifier?.code && b.identifier?.code) {
    return a.identifier.code === b.identifier.code && a.identifier.codeSpace === b.identifier.codeSpace;
  }
  return childElementsOf(a.element).length > 0 && definitionOf(a.element) === definitionOf(b.element);
}

/** To the six digits that an attribute is usually written with. */
function isSameMatrix(a: Matrix, b: Matrix): boolean {
  const [first, second] = [componentsOf(a), componentsOf(b)];
  const scale = Math.max(...first.slice(0, 4).map(Math.abs));
  return first.every((value, i) => Math.abs(value - second[i]) <= 1e-6 * Math.max(scale, i < 4 ? 0 : Math.abs(value)));
}

export const canOverlayCrs = (a: Crs, b: Crs): boolean => isSameSystem(a, b) && isSameMatrix(a.transform, b.transform);
