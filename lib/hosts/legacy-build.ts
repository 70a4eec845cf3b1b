// What the legacy bundle gives a DOM with no SVG of its own: the interfaces and their reflection, without layout,
// and without the classes of filters, animations, styles and scripts.
import { markerMembers } from '../elements/setters.js';
import { documentMembers, elementMembers, svgMembers } from '../elements/structure.js';
import { LEGACY_ELEMENT_INTERFACES } from '../generated/definitions.js';
import type { Environment } from '../values/attribute-cells.js';
import { reflect } from '../values/reflect.js';
import { upgradeInAnyHost } from './first-touch.js';
import type { Build } from './prototypes.js';

const environment: Environment = { unitSize: () => NaN, computedTextLength: () => 0, animatedText: () => null };

export const legacyBuild: Build = {
  interfaces: LEGACY_ELEMENT_INTERFACES,
  implementations: {
    Document: documentMembers,
    SVGElement: elementMembers,
    SVGMarkerElement: markerMembers,
    SVGSVGElement: svgMembers,
  },
  patchPrototypes: upgradeInAnyHost,
  reflect: (reflection) => reflect(reflection, environment),
};
