// Gives animation what it needs from layout.
import type { AnimationContext } from '../animation/animator.js';
import { roomAround } from '../css-layout/lineage.js';
import { attributeText, readAttribute } from '../dom/attribute.js';
import { childElementsOf, svgTagOf } from '../dom/tree.js';
import { pathDataSyntax } from '../syntax/path-data.js';
import { passesConditions } from './conditions.js';
import { isOutermost, SHAPES } from './rendering.js';
import { measureOf, shapeOf, shapeOfCommands } from './shapes.js';
import { extentAlong, resolveLength } from './viewport.js';

export const ANIMATION_CONTEXT: AnimationContext = {
  // An outermost svg's box depends on its animations, so they cannot refer to that.
  resolveLength: (node, length, axis) =>
    length.unit === '%' && isOutermost(node)
      ? (length.value * extentAlong(roomAround(node), axis)) / 100
      : resolveLength(node, length, axis),
  passesConditions,
  trackOf(target, animation) {
    const mpath = childElementsOf(animation).find((child) => svgTagOf(child) === 'mpath');
    const referenced = mpath && target.scene.elementAt(target, attributeText(mpath, 'href'));
    const isShape = referenced && SHAPES.has(svgTagOf(referenced));
    const shape = isShape
      ? shapeOf(target.scene.nodeOf(referenced))
      : shapeOfCommands(readAttribute(animation, 'path', pathDataSyntax) ?? []);
    const path = shape.path();
    return path.length ? { path, measure: measureOf(path) } : null;
  },
};
