// The methods that are another way to write an attribute.
import { setAttributeText, writeAttribute } from '../dom/attribute.js';
import type { SVGFEGaussianBlurElementImpl, SVGMarkerElementImpl } from '../generated/types.js';
import { numberPairSyntax } from '../syntax/numbers.js';
import { orientSyntax } from '../syntax/orient.js';
import type { SVGAngle } from '../values/measures.js';

export const markerMembers: SVGMarkerElementImpl = {
  setOrientToAuto: (marker) => setAttributeText(marker, 'orient', 'auto'),
  setOrientToAngle(marker, angle: SVGAngle) {
    const { value, unit } = angle.cell.get();
    writeAttribute(marker, 'orient', orientSyntax, { value, unit });
  },
};

export const blurMembers: SVGFEGaussianBlurElementImpl = {
  setStdDeviation: (element, x, y) => writeAttribute(element, 'stdDeviation', numberPairSyntax, [x, y]),
};
