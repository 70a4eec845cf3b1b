// https://www.w3.org/TR/SVG11/coords.html#PreserveAspectRatioAttribute
import { parseWhole, type Scanner } from './scanner.js';
import type { Syntax } from './syntax.js';

/** In the order of SVGPreserveAspectRatio's constants, which start at 1. */
export const ALIGNMENTS = 'none xMinYMin xMidYMin xMaxYMin xMinYMid xMidYMid xMaxYMid xMinYMax xMidYMax xMaxYMax'.split(
  ' ',
);
export const MEET_OR_SLICE = ['meet', 'slice'];

export interface PreserveAspectRatio {
  readonly defer: boolean;
  readonly align: string;
  readonly meetOrSlice: string;
}

export const INITIAL_ASPECT_RATIO: PreserveAspectRatio = { defer: false, align: 'xMidYMid', meetOrSlice: 'meet' };

function read(scanner: Scanner): PreserveAspectRatio | null {
  const next = (): string => {
    scanner.skipSpace();
    return scanner.word();
  };
  const first = next();
  const defer = first === 'defer';
  const align = defer ? next() : first;
  const meetOrSlice = next() || 'meet';
  return ALIGNMENTS.indexOf(align) < 0 || MEET_OR_SLICE.indexOf(meetOrSlice) < 0 ? null : { defer, align, meetOrSlice };
}

export const preserveAspectRatioSyntax: Syntax<PreserveAspectRatio> = {
  parse: (text) => parseWhole(text, read),
  serialize: ({ defer, align, meetOrSlice }) => `${defer ? 'defer ' : ''}${align} ${meetOrSlice}`,
};
