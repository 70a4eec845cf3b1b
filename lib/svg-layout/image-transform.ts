// Fits a referenced SVG into an `image`. https://www.w3.org/TR/SVG11/struct.html#ImageElement
import type { Matrix } from '../geometry/matrix.js';
import { hasArea, rect } from '../geometry/rect.js';
import { viewBoxTransform } from '../geometry/view-box.js';
import { DEFAULT_OBJECT_SIZE } from '../resources/natural-size.js';
import type { StyledNode } from '../scene/styled-node.js';
import { INITIAL_ASPECT_RATIO, preserveAspectRatioSyntax } from '../syntax/preserve-aspect-ratio.js';
import { intrinsicSizeOf } from './intrinsic-size.js';
import { geometryRectOf, sizeProperty, viewBoxOf } from './viewport.js';

export function imageTransformOf(image: StyledNode, svg: StyledNode): Matrix {
  const { width: ownWidth, height: ownHeight, aspectRatio: ratio } = intrinsicSizeOf(svg);
  // A side that the image leaves to `auto` follows from the other, or else from the referenced content.
  const given = [sizeProperty(image, 'width', 'x'), sizeProperty(image, 'height', 'y')];
  const [askedWidth, askedHeight] = given[0] === null && given[1] === null ? [ownWidth, ownHeight] : given;
  const width =
    askedWidth ?? (ratio && askedHeight !== null ? askedHeight * ratio : (ownWidth ?? DEFAULT_OBJECT_SIZE.width));
  const height = askedHeight ?? (ratio ? width / ratio : (ownHeight ?? DEFAULT_OBJECT_SIZE.height));
  const viewBox = viewBoxOf(svg);
  const content = viewBox && hasArea(viewBox) ? viewBox : rect(0, 0, ownWidth ?? width, ownHeight ?? height);
  const own = image.attribute('preserveAspectRatio', preserveAspectRatioSyntax) ?? INITIAL_ASPECT_RATIO;
  const deferred = own.defer ? svg.attribute('preserveAspectRatio', preserveAspectRatioSyntax) : null;
  return viewBoxTransform(content, { ...geometryRectOf(image), width, height }, deferred ?? own);
}
