// Block flow, which goes on from where it was when its list of blocks grows.
import type { Box, Frame } from '../box.js';
import { resumableFill } from '../resume.js';
import type { BlockFlow, FlowState } from './block-flow.js';
import type { FloatContext } from './float-context.js';
import type { Exclusion } from './exclusion.js';

const filling = resumableFill<{ state: FlowState; own: readonly Exclusion[] }>();

export function addBlocks(frame: Frame, flow: BlockFlow, floats: FloatContext): void {
  const { box, constraints, inset } = frame;
  const boxes = box.children as readonly Box[];
  const inputs = [
    box.style,
    flow.marker?.above,
    !constraints.exclusions,
    ...(constraints.exclusions ?? []).flatMap(({ side, left, top, right, bottom }) => [side, left, top, right, bottom]),
    inset.left,
    inset.top,
    inset.bottom,
    frame.contentWidth,
    frame.contentHeight,
    frame.percentHeight,
  ];
  filling(boxes, inputs, frame, {
    advance(from, to) {
      for (let i = from; i < to; i++) flow.add(boxes[i]);
    },
    save: () => ({ state: flow.state, own: floats.own }),
    restore({ state, own }) {
      flow.state = state;
      for (const float of own) floats.exclude(float);
    },
  });
}
