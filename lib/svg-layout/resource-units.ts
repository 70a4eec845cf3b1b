// https://svgwg.org/svg2-draft/coords.html#ObjectBoundingBoxUnits
import { svgTagOf } from '../dom/tree.js';
import { IDENTITY, type Matrix } from '../geometry/matrix.js';
import { hasArea, rect, transformRect, unitSquareTo, type Rect } from '../geometry/rect.js';
import { computeLength, usedLength } from '../style/property.js';
import type { StyledNode } from '../scene/styled-node.js';
import { lengthSyntax, type Axis } from '../syntax/length.js';
import { stringSyntax } from '../syntax/strings.js';
import { table, type Syntax } from '../syntax/syntax.js';
import { viewBoxSyntax } from '../syntax/view-box.js';
import { boundingBoxOf, OBJECT_BOX } from './boxes.js';
import { textRootOf } from './rendering.js';
import { percentageBasis, viewBoxOf } from './viewport.js';

interface ResourceKind {
  /** The attribute for the content's units, and whether those are by default the bounding box's. */
  readonly content: [name: string, byBox: boolean];
  /** The attribute for the region's units, which by default are, and the default position and size in percent. */
  readonly region?: [name: string, position: number, size: number];
  /** The tags that it can take attributes from through `href`. */
  readonly templates?: readonly string[];
}

const GRADIENT: ResourceKind = { content: ['gradientUnits', true], templates: ['linearGradient', 'radialGradient'] };

const KINDS = table<ResourceKind>({
  linearGradient: GRADIENT,
  radialGradient: GRADIENT,
  pattern: { content: ['patternContentUnits', false], region: ['patternUnits', 0, 0], templates: ['pattern'] },
  clipPath: { content: ['clipPathUnits', false] },
  mask: { content: ['maskContentUnits', false], region: ['maskUnits', -10, 120] },
  filter: { content: ['primitiveUnits', false], region: ['filterUnits', -10, 120], templates: ['filter'] },
});

export const RESOURCE_TAGS = Object.keys(KINDS);

const unitsSyntax: Syntax<boolean> = {
  parse: (text) => (text === 'objectBoundingBox' || text === 'userSpaceOnUse' ? text === 'objectBoundingBox' : null),
  serialize: String,
};

/** The resource and its templates, nearest first. A circle ends where it would repeat. */
function templateChain(resource: StyledNode, tags: readonly string[]): StyledNode[] {
  const chain = new Set([resource]);
  for (const node of chain) {
    const template = node.scene.elementAt(node, node.attribute('href', stringSyntax));
    if (template && tags.includes(svgTagOf(template))) chain.add(node.scene.nodeOf(template));
  }
  return [...chain];
}

export function resolveResourceUnits(
  resource: StyledNode,
  target: StyledNode,
): { matrix: Matrix; region: Rect | null } | null {
  const { content, region, templates = [] } = KINDS[resource.tag]!;
  const chain = templateChain(resource, templates);
  const holderOf = <T>(name: string, syntax: Syntax<T>): StyledNode =>
    chain.find((node) => node.attribute(name, syntax) !== null) ?? resource;
  const isByBox = (name: string, initial: boolean): boolean =>
    holderOf(name, unitsSyntax).attribute(name, unitsSyntax) ?? initial;
  // A pattern with a viewBox ignores its content units. https://svgwg.org/svg2-draft/pservers.html#PatternElementPatternContentUnitsAttribute
  const fitted = resource.tag === 'pattern' && !!viewBoxOf(holderOf('viewBox', viewBoxSyntax));
  const contentByBox = !fitted && isByBox(...content);
  const regionByBox = !!region && isByBox(region[0], true);
  // The box of a part of a text is that of the whole text.
  const box = contentByBox || regionByBox ? boundingBoxOf(textRootOf(target) ?? target, OBJECT_BOX) : null;
  if (box && !hasArea(box)) return null;
  const matrix = contentByBox ? unitSquareTo(box!) : IDENTITY;
  if (!region) return { matrix, region: null };

  const measure = (name: string, axis: Axis, percent: number): number => {
    const holder = holderOf(name, lengthSyntax);
    const length = computeLength(holder.attribute(name, lengthSyntax) ?? { value: percent, unit: '%' }, (unit) =>
      holder.unitSize(unit),
    );
    return usedLength(length, regionByBox ? 1 : () => percentageBasis(target, axis));
  };
  const [, position, size] = region;
  const area = rect(
    measure('x', 'x', position),
    measure('y', 'y', position),
    Math.max(0, measure('width', 'x', size)),
    Math.max(0, measure('height', 'y', size)),
  );
  return { matrix, region: regionByBox ? transformRect(unitSquareTo(box!), area) : area };
}
