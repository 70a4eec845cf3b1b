// A block container, which holds either lines or blocks. https://drafts.csswg.org/css-display/#block-container
import type { Algorithm, Box, Content, Frame } from '../box.js';
import { isScrollContainer } from '../containment.js';
import { clampPointOf } from '../inline/line-clamp.js';
import { layOutLines } from '../inline/lines.js';
import { textStyleOf } from '../inline/text-style.js';
import { inlineWidthsOf } from '../inline/widths.js';
import { snap } from '../units.js';
import { BlockFlow } from './block-flow.js';
import { FloatContext } from './float-context.js';
import type { Lines } from './floats.js';
import { NO_STRUT, sizeOf } from './margins.js';
import { addBlocks } from './resume.js';
import { blockWidthsOf } from './widths.js';

function hasLines({ children }: Box): boolean {
  const inFlow = children.find((child) => child.kind === 'text' || !(child.isFloat || child.isOutOfFlow));
  return !!inFlow && (inFlow.kind === 'text' || inFlow.isInlineLevel);
}

/** It keeps a line for the caret. https://html.spec.whatwg.org/multipage/interaction.html#editing-host */
const isEmptyEditor = ({ node, children }: Box): boolean =>
  !children.length && !!node && /^(|true|plaintext-only)$/i.test(node.written('contenteditable') ?? 'false');

function emptyLineOf({ box, inset }: Frame): Lines {
  const { above, below } = textStyleOf(box.style);
  const baseline = inset.top + above;
  return { height: above + below, firstBaseline: baseline, lastBaseline: baseline, bottoms: [baseline + below] };
}

/** How far `align-content` moves the content. https://drafts.csswg.org/css-align/#distribution-block */
function alignmentShift(frame: Frame, height: number): number {
  const { position, modifier } = frame.box.style.get('align-content');
  if (position === 'normal' || frame.box.kind === 'table-cell') return 0;
  const free = frame.contentHeightFor(height) - height;
  if (free < 0 && modifier !== 'unsafe') return 0;
  return position.endsWith('end') ? free : /^(center|space-around|space-evenly)$/.test(position) ? snap(free / 2) : 0;
}

/** The height of the content. https://www.w3.org/TR/CSS22/visudet.html#normal-block and #root-height */
function closeFlow(frame: Frame, flow: BlockFlow, floats: FloatContext): number {
  const { inset, constraints } = frame;
  const isRoot = !constraints.exclusions;
  const keepsMargin = isRoot || inset.bottom > 0 || flow.followsClearance;
  const end = flow.y + (keepsMargin && flow.top ? sizeOf(flow.strut) : 0);
  const height = Math.max(0, Math.max(end, isRoot ? floats.bottom : 0) - inset.top);
  if (isRoot) return (clampPointOf(frame.box, flow.lineBottoms, frame.children) ?? inset.top + height) - inset.top;
  const bottom = keepsMargin || !flow.top ? NO_STRUT : flow.strut;
  frame.flow = {
    top: flow.top ?? flow.strut,
    bottom,
    collapsesThrough: false,
    highest: flow.highest,
    floats: floats.own,
    lineBottoms: flow.lineBottoms,
  };
  const used = frame.contentHeightFor(height);
  if (!flow.top && !used && !inset.bottom) frame.flow = { ...frame.flow, collapsesThrough: true };
  else if (frame.hasOwnHeight(height)) frame.flow = { ...frame.flow, bottom: NO_STRUT };
  return height;
}

function layOutBlockContainer(frame: Frame): Content {
  const { box } = frame;
  const floats = new FloatContext(frame);
  const flow = new BlockFlow(frame, floats);
  if (hasLines(box)) flow.addLines(layOutLines(frame, floats));
  else if (isEmptyEditor(box)) flow.addLines(emptyLineOf(frame));
  else addBlocks(frame, flow, floats);
  flow.fitMarker();
  const height = closeFlow(frame, flow, floats);
  const shift = alignmentShift(frame, height);
  frame.shiftContent(0, shift);
  const shifted = (baseline: number | null): number | null => (baseline === null ? null : baseline + shift);
  return {
    height,
    firstBaseline: shifted(flow.firstBaseline),
    lastBaseline: shifted(flow.lastBaseline),
    inlineBlockBaseline: isScrollContainer(box) && !box.isControl ? null : shifted(flow.inlineBlockBaseline),
  };
}

export const BLOCK: Algorithm = {
  layOut: layOutBlockContainer,
  contentWidths: (box, height) => (hasLines(box) ? inlineWidthsOf(box, height) : blockWidthsOf(box, height)),
};
