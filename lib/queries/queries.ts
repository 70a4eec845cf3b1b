// What SVG's chapter on coordinate systems defines and no browser exposes. These are exports, and are not on the DOM.
import { isElementOf } from '../bindings/element-tags.js';
import { Realm, realmOfElement } from '../bindings/realm.js';
import { createValueInterfaces } from '../bindings/value-interfaces.js';
import { Failure } from '../dom/failure.js';
import { svgTagOf } from '../dom/tree.js';
import { styledNodeOf } from '../elements/measurement.js';
import { VALUE_INTERFACES } from '../generated/definitions.js';
import type { Matrix } from '../geometry/matrix.js';
import { canOverlayCrs, crsOf, type CrsIdentifier } from '../svg-layout/geographic.js';
import { imageTransformOf } from '../svg-layout/image-transform.js';
import { intrinsicSizeOf, type IntrinsicSize } from '../svg-layout/intrinsic-size.js';
import { resolveResourceUnits, RESOURCE_TAGS } from '../svg-layout/resource-units.js';
import type { StyledNode } from '../scene/styled-node.js';
import { STATICS } from '../values/statics.js';
import { createSVGMatrix } from '../values/svg-matrix.js';
import { createSVGRect } from '../values/svg-rect.js';

export interface ResolvedUnits {
  /** The supplemental matrix for the resource's content units: the identity for `userSpaceOnUse`. */
  matrix: SVGMatrix;
  /** The tile or the effect region in the target's user space. Null for a gradient and a clipPath. */
  region: SVGRect | null;
}

export interface CoordinateReferenceSystem {
  uri: string | null;
  identifier: CrsIdentifier | null;
  name: string | null;
  /** The matrix of `svg:transform`: the identity where there is none. */
  transform: SVGMatrix;
}

let ownRealm: Realm | undefined;

/** For the elements of a window that has no install: a browser's, say. */
function bareRealm(): Realm {
  if (!ownRealm) createValueInterfaces((ownRealm = new Realm(globalThis)), VALUE_INTERFACES, STATICS);
  return ownRealm;
}

/** Gives the node of each argument, which must have one of its tags, or be any SVG element where it has none. */
type Check = (value: unknown, ...tags: string[]) => StyledNode;

function query<T>(name: string, subject: unknown, run: (check: Check, realm: Realm) => T): T {
  const realm = realmOfElement(subject) ?? bareRealm();
  let position = 0;
  const check: Check = (value, ...tags) => {
    position++;
    if (isElementOf(value, 'SVGElement') && (!tags.length || tags.includes(svgTagOf(value)))) {
      return styledNodeOf(value, true);
    }
    const wanted = tags.length ? tags.map((tag) => `<${tag}>`).join(' or ') : 'SVG';
    throw new Failure('TypeError', `parameter ${position} is no ${wanted} element.`);
  };
  try {
    return run(check, realm);
  } catch (thrown) {
    throw realm.errorFor(thrown, `Failed to execute '${name}'`);
  }
}

const wrapMatrix = (realm: Realm, matrix: Matrix): SVGMatrix => realm.wrap(createSVGMatrix(matrix)) as SVGMatrix;

/** The size and the aspect ratio that an svg asks for when it is embedded. */
export function getIntrinsicSize(svg: Element): IntrinsicSize {
  return query('getIntrinsicSize', svg, (check) => intrinsicSizeOf(check(svg, 'svg')));
}

/**
 * Resolves the units of a gradient, pattern, clipPath, mask or filter against the element that it applies to.
 * Gives null where bounding box units meet a target with no width or no height.
 */
export function resolveUnits(resource: Element, target: Element): ResolvedUnits | null {
  return query('resolveUnits', resource, (check, realm) => {
    const units = resolveResourceUnits(check(resource, ...RESOURCE_TAGS), check(target));
    if (!units) return null;
    return {
      matrix: wrapMatrix(realm, units.matrix),
      region: realm.wrap(units.region && createSVGRect(units.region)) as SVGRect | null,
    };
  });
}

/** The matrix from the content of the svg that an `image` refers to, to the image's user space. */
export function getImageTransform(image: Element, referencedSvg: Element): SVGMatrix {
  return query('getImageTransform', image, (check, realm) =>
    wrapMatrix(realm, imageTransformOf(check(image, 'image'), check(referencedSvg, 'svg'))),
  );
}

/** Reads a map's geographic metadata. Gives null where it has none. */
export function getCoordinateReferenceSystem(svg: Element): CoordinateReferenceSystem | null {
  return query('getCoordinateReferenceSystem', svg, (check, realm) => {
    const crs = crsOf(check(svg, 'svg').element);
    return (
      crs && { uri: crs.uri, identifier: crs.identifier, name: crs.name, transform: wrapMatrix(realm, crs.transform) }
    );
  });
}

/** Whether two maps have the same coordinate reference system and the same transform. */
export function canOverlay(a: Element, b: Element): boolean {
  return query('canOverlay', a, (check) => {
    const [first, second] = [crsOf(check(a, 'svg').element), crsOf(check(b, 'svg').element)];
    return !!first && !!second && canOverlayCrs(first, second);
  });
}
