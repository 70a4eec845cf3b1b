// https://www.w3.org/TR/CSS22/visudet.html#inline-replaced-width and #min-max-widths
import type { Size } from '../../geometry/rect.js';
import { DEFAULT_OBJECT_SIZE } from '../../resources/natural-size.js';
import { containedSizeOf } from '../containment.js';
import { within, type Axis, type Lengths, type Limits } from '../lengths.js';
import { isPercentage, snap } from '../units.js';
import { naturalSizeOf } from './natural-size.js';

/** Of the border box, and true to the aspect ratio. Null for a box that has a ratio and nothing else. */
function normalizedNaturalSize(lengths: Lengths): Size | null {
  const { box, ratio, inset } = lengths;
  const side = (axis: Axis): number | null => {
    const size =
      containedSizeOf(box, axis) ?? naturalSizeOf(box.node!)[axis] ?? (ratio ? null : DEFAULT_OBJECT_SIZE[axis]);
    return size === null ? null : snap(size) + inset[axis];
  };
  const height = side('height');
  const width = side('width') ?? (height === null ? null : lengths.transfer('width', height));
  return width === null ? null : { width, height: ratio ? lengths.transfer('height', width) : height! };
}

/** The size that the parent or the style asks for, before the limits. */
function askedSize(lengths: Lengths, axis: Axis): number | null {
  const value = lengths.box.style.get(axis);
  const auto = axis === 'width' ? lengths.constraints.autoWidth : lengths.constraints.autoHeight;
  return value === 'auto' && auto === 'stretch' ? lengths.stretched(axis) : lengths.resolve(axis, value);
}

/** A content keyword in a height's limit stands for the height that the box would have with none. */
function limitsAlong(lengths: Lengths, axis: Axis, ignored: Axis | null): Limits {
  const { style } = lengths.box;
  const isByContent = (name: `${'' | 'min-' | 'max-'}${Axis}`): boolean => {
    const value = style.get(name);
    return typeof value === 'string' && value.endsWith('-content');
  };
  // Where the width goes by the content too, each would wait for the other.
  const isCircular = ignored === 'width' && (['width', 'min-width', 'max-width'] as const).some(isByContent);
  const needsContent = axis === 'height' && !isCircular && (isByContent('min-height') || isByContent('max-height'));
  const { min, max } = lengths.limits(axis, needsContent ? replacedSizeOf(lengths, 'height').height : null);
  if (axis === 'width' || !lengths.box.scene.isQuirks || lengths.constraints.availableHeight !== null) {
    return { min, max };
  }
  // The quirk of percentage heights does not reach its limits.
  const least = isPercentage(style.get('min-height')) ? lengths.inset.height : min;
  return { min: least, max: isPercentage(style.get('max-height')) ? Infinity : max };
}

function settledSize(lengths: Lengths, axis: Axis, ignored: Axis | null): number | null {
  const forced = lengths.constraints[axis];
  const asked = forced === null ? askedSize(lengths, axis) : null;
  return asked === null ? forced : within(asked, limitsAlong(lengths, axis, ignored));
}

/** The width of a box that has only a ratio. */
function stretchFitWidth(lengths: Lengths, ignored: Axis | null): number {
  const fallback = isPercentage(lengths.box.style.get('width')) ? DEFAULT_OBJECT_SIZE.width : 0;
  const width = lengths.stretched('width') ?? fallback + lengths.inset.width;
  return ignored === 'height' ? width : within(width, lengths.transferredLimits('width'));
}

/** The table of constraint violations: the side that is scaled more leads, and the other follows it. */
function limitedNaturalSize(lengths: Lengths, natural: Size, widths: Limits, heights: Limits): Size {
  const limited = { width: within(natural.width, widths), height: within(natural.height, heights) };
  if (!lengths.ratio || (limited.width === natural.width && limited.height === natural.height)) return limited;
  const [across, down] = (['width', 'height'] as const).map((axis) => {
    const inset = lengths.inset[axis];
    return natural[axis] > inset ? (limited[axis] - inset) / (natural[axis] - inset) : Infinity;
  });
  if ((across > 1 && down < 1) || (across < 1 && down > 1)) return limited;
  return (across > 1 || down > 1 ? across >= down : across <= down)
    ? { width: limited.width, height: within(lengths.transfer('height', limited.width), heights) }
    : { width: within(lengths.transfer('width', limited.height), widths), height: limited.height };
}

/** Of the border box. Along the `ignored` axis it is the size that the box would have without lengths of its own. */
export function replacedSizeOf(lengths: Lengths, ignored: Axis | null = null): Size {
  const limitsOf = (axis: Axis): Limits =>
    axis === ignored ? { min: lengths.inset[axis], max: Infinity } : limitsAlong(lengths, axis, ignored);
  let width = ignored === 'width' ? null : settledSize(lengths, 'width', ignored);
  const height = ignored === 'height' ? null : settledSize(lengths, 'height', ignored);
  if (width !== null && height !== null) return { width, height };
  const natural = normalizedNaturalSize(lengths);
  const follow = (axis: Axis, other: number): number =>
    within(lengths.ratio ? lengths.transfer(axis, other) : natural![axis], limitsOf(axis));
  if (height !== null) return { width: follow('width', height), height };
  if (width === null && natural) return limitedNaturalSize(lengths, natural, limitsOf('width'), limitsOf('height'));
  width ??= within(stretchFitWidth(lengths, ignored), limitsOf('width'));
  return { width, height: follow('height', width) };
}
