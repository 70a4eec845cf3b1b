// The intrinsic widths of block-level children. Floats stand side by side until one is cleared, as in Chromium.
import type { Box, IntrinsicWidths } from '../box.js';
import { sharesFormattingContext } from '../containment.js';
import { marginsOf } from '../edges.js';
import { resumableFold } from '../resume.js';
import { contributionsOf } from '../sizing.js';

/** With the widths of the floats that stand at each side. */
type Tally = IntrinsicWidths & Readonly<Record<'left' | 'right', number>>;

function addChildren({ min, max, left, right }: Tally, children: readonly Box[], height: number | null): Tally {
  for (const child of children) {
    if (child.isOutOfFlow) continue;
    const widths = contributionsOf(child, height);
    const avoidsFloats = child.isFloat || !sharesFormattingContext(child);
    const clear = avoidsFloats ? child.style.get('clear') : 'none';
    if (clear !== 'none' && clear !== 'right') left = 0;
    if (clear !== 'none' && clear !== 'left') right = 0;
    min = Math.max(min, widths.min);
    if (child.isFloat) {
      if (child.style.get('float') === 'left') left += Math.max(0, widths.max);
      else right += Math.max(0, widths.max);
      max = Math.max(max, left + right);
      continue;
    }
    const margin = marginsOf(child.style, null);
    const beyond = (floats: number, own: number): number => (own > 0 ? Math.max(0, floats - own) : floats);
    max = Math.max(max, widths.max + (avoidsFloats ? beyond(left, margin.left) + beyond(right, margin.right) : 0));
    left = right = 0;
  }
  return { min, max, left, right };
}

const tallying = resumableFold<Tally>();

export function blockWidthsOf(box: Box, height: number | null): IntrinsicWidths {
  const children = box.children as readonly Box[];
  const { min, max } = tallying(children, [height], { min: 0, max: 0, left: 0, right: 0 }, (last, from, to) =>
    addChildren(last, children.slice(from, to), height),
  );
  return { min, max };
}
