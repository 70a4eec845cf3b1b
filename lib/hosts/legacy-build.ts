// What the legacy bundle gives a DOM with no SVG of its own: the interfaces and their reflection, without layout.
import { blurMembers, markerMembers } from '../elements/setters.js';
import { documentMembers, elementMembers, svgMembers } from '../elements/structure.js';
import type { Environment } from '../values/attribute-cells.js';
import { reflect } from '../values/reflect.js';
import type { Build } from './prototypes.js';

const environment: Environment = { unitSize: () => NaN, animatedText: () => null };

export const legacyBuild: Build = {
  implementations: {
    Document: documentMembers,
    SVGElement: elementMembers,
    SVGFEDropShadowElement: blurMembers,
    SVGFEGaussianBlurElement: blurMembers,
    SVGMarkerElement: markerMembers,
    SVGSVGElement: svgMembers,
  },
  reflect: (reflection) => reflect(reflection, environment),
};
