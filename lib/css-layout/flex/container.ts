// https://drafts.csswg.org/css-flexbox/#flex-containers
import type { Alignment } from '../../style/alignment-properties.js';
import { edgeOf, selfAlignmentOf, type Edge } from '../alignment.js';
import type { Box, Styled } from '../box.js';
import { gapOf } from '../items.js';
import type { Axis } from '../sizing.js';

/** `-webkit-box` has keywords of its own. */
const LEGACY_KEYWORDS: Record<string, string> = { start: 'flex-start', end: 'flex-end', justify: 'space-between' };

const legacyAlignment = (keyword: string): Alignment => ({
  position: LEGACY_KEYWORDS[keyword] ?? keyword,
  modifier: '',
});

/** A container with its content box's sizes, as far as they are known before its items are laid out. */
export class FlexContainer {
  readonly box: Styled & Pick<Box, 'scene'>;
  /** Whether it is a `-webkit-box`. */
  readonly isLegacy: boolean;
  readonly isColumn: boolean;
  readonly isReversed: boolean;
  readonly isMultiLine: boolean;
  readonly isWrapReversed: boolean;
  readonly isBalanced: boolean;
  readonly main: Axis;
  readonly cross: Axis;
  readonly mainGap: number;
  readonly crossGap: number;
  readonly justifyContent: Alignment;
  readonly mainEdge: Edge;

  constructor(
    box: Box,
    readonly width: number | null,
    readonly height: number | null,
  ) {
    const { style, scene } = box;
    this.box = { style, scene };
    const isLegacy = (this.isLegacy = box.display.startsWith('-webkit-'));
    const direction = style.get('flex-direction');
    this.isColumn = isLegacy ? style.get('-webkit-box-orient') === 'vertical' : direction.startsWith('column');
    this.isReversed = (isLegacy ? style.get('-webkit-box-direction') : direction).endsWith('reverse');
    this.isMultiLine = !isLegacy && style.get('flex-wrap') !== 'nowrap';
    this.isWrapReversed = !isLegacy && style.get('flex-wrap').startsWith('wrap-reverse');
    this.isBalanced = !isLegacy && style.get('flex-wrap').endsWith('balance');
    this.main = this.isColumn ? 'height' : 'width';
    this.cross = this.isColumn ? 'width' : 'height';
    this.mainGap = gapOf(box, this.main, this[this.main]) ?? 0;
    this.crossGap = gapOf(box, this.cross, this[this.cross]) ?? 0;
    this.justifyContent = isLegacy ? legacyAlignment(style.get('-webkit-box-pack')) : style.get('justify-content');
    this.mainEdge = edgeOf(this.justifyContent.position, this.main, box, box, this.isReversed);
  }

  alignSelfOf(child: Box): Alignment {
    return this.isLegacy
      ? legacyAlignment(this.box.style.get('-webkit-box-align'))
      : selfAlignmentOf(child, this.box, 'align-self');
  }

  crossEdgeOf(position: string, subject: Styled): Edge {
    return edgeOf(position, this.cross, this.box, subject, this.isWrapReversed);
  }
}
