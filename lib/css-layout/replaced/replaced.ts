// A replaced box has no content that CSS lays out. Its sizes are found in replaced-size.ts, as its frame is made.
import type { Algorithm } from '../box.js';
import { Sizer } from '../sizing.js';
import { replacedSizeOf } from './replaced-size.js';

export const REPLACED: Algorithm = {
  layOut: ({ box, constraints, inset }) => ({
    height: replacedSizeOf(new Sizer(box, constraints), 'height').height - inset.height,
  }),
  contentWidths: () => ({ min: 0, max: 0 }),
};
