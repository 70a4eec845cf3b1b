// A block container's inline content is one text, and a flat list of the items along it. Blink calls them inline items.
import type { ComputedStyle } from '../../style/computed-style.js';
import type { Box, TextRun } from '../box.js';
import { textStyleOf, type TextStyle } from './text-style.js';

/** `open` and `close` are the ends of an inline box. A `break` is forced, and an `opportunity` is that of `wbr`. */
export type ItemKind = 'text' | 'tab' | 'break' | 'opportunity' | 'open' | 'close' | 'atomic' | 'float' | 'out-of-flow';

export class Item {
  /** The bidi embedding level. An odd one runs from right to left. */
  level = 0;
  /** Where in its run's text it begins and ends. */
  sourceStart = 0;
  sourceEnd = 0;
  /** Whether a text node comes next that has collapsed altogether. */
  precedesSpace = false;
  readonly textStyle: TextStyle;

  constructor(
    readonly kind: ItemKind,
    /** Offsets into the paragraph's text. Only text, a tab, a break and an atomic inline take up any. */
    readonly start: number,
    public end: number,
    /** That of the text, or of the inline box that it opens or closes. For anything else, that of the text around it. */
    readonly style: ComputedStyle,
    readonly box: Box | null,
    readonly run: TextRun | null,
  ) {
    this.textStyle = textStyleOf(style);
  }
}

/** A place between two characters, or between two items. */
export interface Position {
  readonly index: number;
  readonly offset: number;
}

export const SPACE = 0x20;

/** Whether white space collapses across it. */
export const isTransparent = ({ kind }: Item): boolean =>
  kind !== 'text' && kind !== 'tab' && kind !== 'break' && kind !== 'atomic';
