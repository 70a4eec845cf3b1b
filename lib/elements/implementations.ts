import type { ElementImplementations } from '../generated/types.js';
import { animationMembers, clockMembers } from './animation.js';
import { geometryMembers, pathMembers } from './geometry.js';
import { graphicsMembers } from './graphics.js';
import { imageMembers } from './image.js';
import { intersectionMembers } from './intersection.js';
import { linkMembers } from './link.js';
import { blurMembers, markerMembers } from './setters.js';
import { documentMembers, elementMembers, svgMembers } from './structure.js';
import { styleMembers } from './style.js';
import { textContentMembers } from './text-content.js';

/** Every member of an element that is not plain reflection. */
export const IMPLEMENTATIONS: ElementImplementations = {
  Document: documentMembers,
  SVGAElement: linkMembers,
  SVGAnimationElement: animationMembers,
  SVGElement: elementMembers,
  SVGFEDropShadowElement: blurMembers,
  SVGFEGaussianBlurElement: blurMembers,
  SVGGeometryElement: geometryMembers,
  SVGGraphicsElement: graphicsMembers,
  SVGImageElement: imageMembers,
  SVGMarkerElement: markerMembers,
  SVGPathElement: pathMembers,
  SVGStyleElement: styleMembers,
  SVGSVGElement: { ...svgMembers, ...intersectionMembers, ...clockMembers },
  SVGTextContentElement: textContentMembers,
};
