// Rows are often added to a long list one by one, and measured. The flow then goes on from where it had ended.
import type { StyledNode } from '../../scene/styled-node.js';
import type { Box } from '../box.js';
import type { Frame, OutOfFlow, Placed } from '../fragment.js';
import type { BlockFlow, FlowState } from './block-flow.js';
import type { FloatContext } from './float-context.js';
import type { Exclusion } from './floats.js';

/** A shorter flow is quicker to do again. */
const LONG = 32;

interface Ending {
  /** All that the flow read, beside its children. */
  readonly inputs: readonly unknown[];
  readonly boxes: readonly Box[];
  readonly state: FlowState;
  readonly children: readonly Placed[];
  readonly outOfFlow: readonly OutOfFlow[];
  readonly floats: readonly Exclusion[];
}

/** An ending is taken up only where its inputs and boxes are the same, so none can be stale. */
const endings = new WeakMap<StyledNode, Ending>();

function startsWith(list: readonly unknown[], start: readonly unknown[]): boolean {
  for (let i = 0; i < start.length; i++) if (list[i] !== start[i]) return false;
  return true;
}

export function addBlocks(frame: Frame, flow: BlockFlow, floats: FloatContext): void {
  const { box, constraints, inset } = frame;
  const boxes = box.children as readonly Box[];
  const node = boxes.length >= LONG && !constraints.exclusions?.length ? box.node : null;
  if (!node) return boxes.forEach((child) => flow.add(child));
  const inputs = [
    box.style,
    flow.marker?.above,
    !constraints.exclusions,
    inset.left,
    inset.top,
    inset.bottom,
    frame.contentWidth,
    frame.contentHeight,
    frame.percentHeight,
  ];
  const last = endings.get(node);
  let done = 0;
  if (last && startsWith(inputs, last.inputs) && startsWith(boxes, last.boxes)) {
    done = last.boxes.length;
    flow.state = last.state;
    frame.children = last.children.slice();
    frame.outOfFlow = last.outOfFlow.slice();
    for (const float of last.floats) floats.exclude(float);
  }
  for (let i = done; i < boxes.length; i++) flow.add(boxes[i]);
  endings.set(node, {
    inputs,
    boxes,
    state: flow.state,
    children: frame.children.slice(),
    outOfFlow: frame.outOfFlow.slice(),
    floats: floats.own,
  });
}
