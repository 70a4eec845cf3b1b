// https://svgwg.org/svg2-draft/coords.html#InterfaceSVGPreserveAspectRatio
import { Failure } from '../dom/failure.js';
import type { SVGPreserveAspectRatioImpl } from '../generated/types.js';
import { ALIGNMENTS, MEET_OR_SLICE, type PreserveAspectRatio } from '../syntax/preserve-aspect-ratio.js';
import { LiveValue, write } from './cell.js';

/** The keyword that an enumeration constant stands for. */
export function keywordFor<T>(constant: number, keywords: readonly T[]): T {
  if (constant >= 1 && constant <= keywords.length) return keywords[constant - 1];
  throw new Failure(
    'TypeError',
    `The enumeration value provided (${constant}) is not between 1 and ${keywords.length}.`,
  );
}

export class SVGPreserveAspectRatio extends LiveValue<PreserveAspectRatio> implements SVGPreserveAspectRatioImpl {
  readonly interfaceName = 'SVGPreserveAspectRatio';

  get align(): number {
    return ALIGNMENTS.indexOf(this.cell.get().align) + 1;
  }

  set align(constant: number) {
    write(this.cell, (value) => ({ ...value, align: keywordFor(constant, ALIGNMENTS) }));
  }

  get meetOrSlice(): number {
    return MEET_OR_SLICE.indexOf(this.cell.get().meetOrSlice) + 1;
  }

  set meetOrSlice(constant: number) {
    write(this.cell, (value) => ({ ...value, meetOrSlice: keywordFor(constant, MEET_OR_SLICE) }));
  }
}
