// Where an outermost svg sits when the page is not laid out. Each ancestor holds only the next one, at its corner, and
// nothing but lengths that are written down moves it: no siblings, lines, flex, grid or collapsing margins.
import type { Size } from '../geometry/rect.js';
import type { StyledNode } from '../scene/styled-node.js';
import { usedMargins } from './block/justify.js';
import type { Algorithm, Box, Fragment } from './box.js';
import { constraintsIn, type Constraints } from './constraints.js';
import { isOutOfFlowStyle } from './display.js';
import { layOut } from './layout.js';
import { within } from './lengths.js';
import { boxStyleOf } from './replaced/svg-style.js';
import { ROOT_STYLE } from './roots.js';
import { Sizer } from './sizing.js';
import { TreeBox } from './tree-box.js';

const onlyChildOf = (box: Box): Box => box.children[0] as Box;

const hasLength = ({ style }: Box): boolean => typeof style.get('width') !== 'string';

function shrinksToFit(box: Box, { autoWidth }: Constraints): boolean {
  if (!box.node || hasLength(box)) return false;
  return (
    autoWidth === 'fit-content' ||
    box.style.get('width') !== 'auto' ||
    /^(inline|table$)/.test(box.style.get('display'))
  );
}

/** A box that shrinks to fit still offers its child all the room that it has. */
function roomIn(sizer: Sizer): number {
  return within(sizer.constraints.percentWidth! - sizer.margin.width, sizer.limits('width')) - sizer.inset.width;
}

const layOutChild = (box: Box, width: number, height: number | null): Fragment =>
  layOut(onlyChildOf(box), constraintsIn(width, height, { autoWidth: 'fill' }));

/** A block that fills its parent asks of it only the room that its own child does. */
function askedWidthOf({ box, width, margin, inset, children }: Fragment): number {
  if (box.isOutOfFlow) return 0;
  return (
    margin.width +
    (box.kind === 'replaced' || hasLength(box)
      ? width
      : inset.width + (children.length && askedWidthOf(children[0].fragment)))
  );
}

const ANCESTOR: Algorithm = {
  layOut(frame) {
    const { box, constraints, inset, contentWidth, contentHeight } = frame;
    const child = onlyChildOf(box);
    const room = shrinksToFit(box, constraints) ? roomIn(new Sizer(box, constraints)) : contentWidth;
    frame.offersHeight = contentHeight !== null;
    frame.areaOf = (_, paddingBox) => ({ ...paddingBox, width: room + frame.padding.width });
    if (child.isOutOfFlow) {
      frame.addOutOfFlow(child, { x: inset.left, y: inset.top, edgeX: 'start', edgeY: 'start' });
      return { height: 0 };
    }
    const fragment = layOutChild(box, room, contentHeight);
    const margin = child.isInlineLevel
      ? fragment.margin
      : usedMargins(fragment, box, fragment.constraints.availableWidth);
    frame.add(fragment, inset.left + margin.left, inset.top + margin.top, margin);
    return { height: Math.max(0, fragment.height + margin.height) };
  },
  contentWidths: () => ({ min: 0, max: 0 }),
  usedWidth(box, constraints, { inset }, usual) {
    if (!shrinksToFit(box, constraints)) return usual;
    const sizer = new Sizer(box, constraints);
    const height = sizer.definiteHeight();
    const asked = onlyChildOf(box).isOutOfFlow
      ? 0
      : askedWidthOf(layOutChild(box, roomIn(sizer), height && height - inset.height));
    return within(asked + inset.width, sizer.limits('width'));
  },
};

class AncestorBox extends TreeBox {
  override kind = 'flow' as const;

  override get algorithm(): Algorithm {
    return ANCESTOR;
  }

  override get children(): readonly Box[] {
    return this.content as readonly Box[];
  }
}

/** An inline ancestor has no size of its own to give. */
const makesBox = ({ style }: StyledNode): boolean =>
  isOutOfFlowStyle(style) || !/^(inline|contents)$/.test(style.get('display'));

/** The viewport, with the svg's ancestors in it, and the box in the svg's place. */
function layOutAround(svg: StyledNode, box: Box): Fragment {
  const { scene } = svg;
  const around = (child: Box, node: StyledNode | null, style = node!.style): Box =>
    Object.assign(new AncestorBox(scene, node, style, 'normal', () => []), { content: [child] });
  for (let node = svg.parent; node; node = node.parent) if (makesBox(node)) box = around(box, node);
  const { width, height } = scene.window;
  return layOut(
    around(box, null, svg.style.anonymous(`${ROOT_STYLE}; direction:ltr`)),
    constraintsIn(width, height, { width, height }),
  );
}

export const layOutLineage = (svg: StyledNode): Fragment =>
  layOutAround(svg, new TreeBox(svg.scene, svg, boxStyleOf(svg), 'normal', () => []));

/** Of its containing block, found without its own box. Where the height is open, it is the window's. */
export function roomAround(svg: StyledNode): Size {
  const standIn = new TreeBox(svg.scene, null, svg.style.anonymous('display:block'), 'normal', () => []);
  let fragment = layOutAround(svg, standIn);
  while (fragment.box !== standIn) ({ fragment } = fragment.children.at(-1)!);
  const { availableWidth, percentHeight } = fragment.constraints;
  return { width: availableWidth, height: percentHeight ?? svg.scene.window.height };
}
