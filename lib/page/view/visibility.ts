// https://drafts.csswg.org/cssom-view/#dom-element-checkvisibility
import { isFoldedAway } from '../../css-layout/controls/details.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { ElementMembers } from '../../generated/types.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { placementsOf } from '../../svg-layout/css-boxes.js';
import { isLaidOut, isOutermost } from '../../svg-layout/rendering.js';

function hasBox(node: StyledNode): boolean {
  if (!isLaidOut(node) || node.get('display') === 'contents') return false;
  return (!!node.tag && !isOutermost(node)) || placementsOf(node).length > 0;
}

export const visibilityMembers = {
  checkVisibility(element, options) {
    const node = styledNodeOf(element);
    if ((options.visibilityProperty || options.checkVisibilityCSS) && node.get('visibility') !== 'visible') {
      return false;
    }
    for (let each: StyledNode | null = node; each; each = each.parent) {
      if (isFoldedAway(each) || (each !== node && each.get('content-visibility') === 'hidden')) return false;
      if ((options.opacityProperty || options.checkOpacity) && each.get('opacity') === 0) return false;
    }
    return hasBox(node);
  },
} satisfies Partial<ElementMembers>;
