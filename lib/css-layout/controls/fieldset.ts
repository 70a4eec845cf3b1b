// https://html.spec.whatwg.org/multipage/rendering.html#the-fieldset-and-legend-elements
import { memoize } from '../../dom/optional-builtins.js';
import { isRtl, type Algorithm, type Box, type BoxChild, type Fragment, type Frame } from '../box.js';
import { constraintsIn } from '../constraints.js';
import { hasAutoMargin } from '../edges.js';
import { layOut } from '../layout.js';
import { contributionsOf } from '../sizing.js';
import { snap } from '../units.js';

/** `float` counts even in a flex or grid container, where nothing floats. */
const isLegend = (child: BoxChild): child is Box =>
  child.kind !== 'text' &&
  child.node?.htmlTag === 'legend' &&
  !child.isOutOfFlow &&
  child.style.get('float') === 'none';

const PASSED_ON = 'flex-flow gap grid place-content place-items'.replace(/\S+/g, '$&:inherit;');

/** The rendered legend, and the anonymous box around all else. */
const partsOf = memoize((fieldset: Box): { legend: Box; content: Box } => {
  const legend = fieldset.children.find(isLegend)!;
  const display = fieldset.kind === 'flex' || fieldset.kind === 'grid' ? fieldset.kind : 'flow-root';
  const others = fieldset.children.filter((child) => child !== legend);
  return { legend, content: fieldset.anonymous(`${PASSED_ON}display:${display}`, others) };
});

/** Automatic margins place it, or else its own `text-align`. */
function legendLeftOf(
  { box: fieldset, inset, contentWidth }: Frame,
  { box: { style }, width, margin }: Fragment,
): number {
  const free = Math.max(0, contentWidth - width - margin.width);
  const [left, right] = [hasAutoMargin(style, 'left'), hasAutoMargin(style, 'right')];
  const side = left || right ? (left ? (right ? 'center' : 'right') : 'left') : style.get('text-align');
  const isRight = side === 'right' || (side !== 'left' && isRtl(fieldset));
  return (
    inset.left + margin.left + (side === 'center' ? snap(free / 2) : isRight ? contentWidth - width - margin.width : 0)
  );
}

const WITH_LEGEND: Algorithm = {
  layOut(frame) {
    const { box, border, inset, contentWidth, contentHeight } = frame;
    const parts = partsOf(box);
    const legend = layOut(parts.legend, constraintsIn(contentWidth, contentHeight));
    const top = Math.max(0, snap((border.top - legend.height) / 2));
    frame.add(legend, legendLeftOf(frame, legend), top);
    const overhang = Math.max(0, top + legend.height + legend.margin.bottom - border.top);

    const layOutContent = (height: number | null, isHeightIndefinite: boolean): Fragment =>
      layOut(parts.content, constraintsIn(contentWidth, height, { width: contentWidth, height, isHeightIndefinite }));
    const natural = layOutContent(contentHeight && Math.max(0, contentHeight - overhang), contentHeight === null);
    const height = overhang + natural.intrinsicHeight;
    const used = Math.max(0, frame.contentHeightFor(height) - overhang);
    const content = used === natural.height ? natural : layOutContent(used, true);
    const y = inset.top + overhang;
    frame.add(content, inset.left, y);
    const [firstBaseline, lastBaseline] = [content.firstBaseline, content.lastBaseline].map((at) =>
      at === null ? null : at + y,
    );
    return { height, firstBaseline, lastBaseline, finalHeight: overhang + used + inset.height };
  },
  contentWidths(box, height) {
    const [legend, content] = Object.values(partsOf(box)).map((part) => contributionsOf(part, height));
    return { min: Math.max(legend.min, content.min), max: Math.max(legend.max, content.max) };
  },
};

export const fieldsetAlgorithmOf = (box: Box): Algorithm | null => (box.children.some(isLegend) ? WITH_LEGEND : null);
