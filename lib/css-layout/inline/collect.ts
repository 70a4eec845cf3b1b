// Boxes and text runs to items, with their white space processed. https://drafts.csswg.org/css-text/#white-space-phase-1
import type { Scene } from '../../scene/styled-node.js';
import type { ComputedStyle } from '../../style/computed-style.js';
import { transformCase } from '../../text/used-font.js';
import type { Box, BoxChild, TextRun } from '../box.js';
import { isTransparent, Item, type ItemKind } from './item.js';
import { textStyleOf, type TextStyle } from './text-style.js';

const OBJECT_REPLACEMENT = '\ufffc';

const WORK_PER_CHARACTER = 6;
const WORK_PER_ITEM = 35;

const COLLAPSIBLE = /[ \t\n\r]{2,}|[\t\n\r]/g;

export const isCollapsible = (code: number): boolean =>
  code === 0x20 || code === 0x0a || code === 0x09 || code === 0x0d;

/** The state of collecting before one of the block's children, from which it can go on. */
interface Mark {
  readonly child: number;
  /** How many items come before it, and how much text. */
  readonly index: number;
  readonly offset: number;
  readonly last: number;
}

export class Collector {
  readonly items: Item[] = [];
  /** Only those before which no later child has altered anything. */
  readonly marks: Mark[] = [];
  /** The index of the last item that white space does not collapse across. */
  private last = -1;
  /** That item's text is held apart from all before it, so that a space can still be taken back. */
  private lastText = '';
  private earlierText = '';

  constructor(private readonly scene: Scene) {}

  private get length(): number {
    return this.earlierText.length + this.lastText.length;
  }

  get text(): string {
    return this.earlierText + this.lastText;
  }

  /** Forgets all from one of its marks on. `text` is its own, already joined. */
  rewind(count: number, text: string): Mark {
    const [mark] = this.marks.splice(count);
    const start = mark.last < 0 ? mark.offset : this.items[mark.last].start;
    this.items.length = mark.index;
    this.last = mark.last;
    this.lastText = text.slice(start, mark.offset);
    this.earlierText = text.slice(0, start);
    return mark;
  }

  collect({ children, style }: Box, first: number): void {
    for (let child = first; child < children.length; child++) {
      if (child) this.marks.push({ child, index: this.items.length, offset: this.length, last: this.last });
      this.addChild(children[child], style);
    }
    this.removeTrailingSpace();
  }

  private add(kind: ItemKind, text: string, style: ComputedStyle, box: Box | null, run: TextRun | null = null): Item {
    this.scene.spend(WORK_PER_ITEM);
    const item = new Item(kind, this.length, this.length + text.length, style, box, run);
    if (!isTransparent(item)) {
      this.last = this.items.length;
      this.earlierText += this.lastText;
      this.lastText = text;
    }
    this.items.push(item);
    return item;
  }

  private dropMarksAfter(index: number): void {
    while (this.marks.length && this.marks.at(-1)!.index > index) this.marks.pop();
  }

  private addChild(child: BoxChild, style: ComputedStyle): void {
    if (child.kind === 'text') this.addRun(child);
    else if (child.isOutOfFlow) this.add('out-of-flow', '', style, child);
    else if (child.isFloat) this.add('float', '', style, child);
    else if (child.kind !== 'inline') this.add('atomic', OBJECT_REPLACEMENT, style, child);
    else if (child.node?.htmlTag === 'wbr') this.add('opportunity', '', style, child);
    else if (child.node?.htmlTag === 'br') {
      this.removeTrailingSpace();
      this.add('break', '\n', style, child);
    } else {
      this.add('open', '', child.style, child);
      for (const inner of child.children) this.addChild(inner, child.style);
      this.add('close', '', child.style, child);
    }
  }

  private addRun(run: TextRun): void {
    const { text, style } = run;
    const textStyle = textStyleOf(style);
    this.scene.spend(WORK_PER_CHARACTER * text.length);
    let { start = 0 } = run;
    if (textStyle.keepsNewlines) {
      for (const { index, 0: control } of text.matchAll(textStyle.collapses ? /\n/g : /[\t\n]/g)) {
        this.addText(run, start, index, textStyle);
        if (textStyle.collapses) this.removeTrailingSpace();
        const item = this.add(control === '\t' ? 'tab' : 'break', control, style, null, run);
        item.sourceStart = index;
        item.sourceEnd = start = index + 1;
      }
    }
    this.addText(run, start, text.length, textStyle);
  }

  private addText(run: TextRun, start: number, end: number, textStyle: TextStyle): void {
    const { style } = run;
    const previous = this.items[this.last] as Item | undefined;
    const followsSpace = this.endsWithCollapsibleSpace();
    if (textStyle.collapses && (!previous || previous.kind === 'break' || followsSpace)) {
      const written = start;
      while (start < end && isCollapsible(run.text.charCodeAt(start))) start++;
      if (start === end && start > written && previous) {
        this.items.at(-1)!.precedesSpace = true;
        this.dropMarksAfter(this.items.length - 1);
      }
      // A space that collapses into one that may not wrap keeps its opportunity.
      if (followsSpace && start > written && textStyle.wraps && !previous!.textStyle.wraps) {
        this.add('opportunity', '', style, null);
      }
    }
    if (textStyle.wraps && !textStyle.collapses && (!previous || previous.kind === 'break')) {
      // Preserved spaces at the start of a line are shaped apart.
      const indent = /^ */.exec(run.text.slice(start, end))![0].length;
      if (indent) this.addCharacters(run, start, (start += indent), textStyle);
      if (indent) this.add('opportunity', '', style, null);
    }
    if (start < end) this.addCharacters(run, start, end, textStyle);
  }

  private addCharacters(run: TextRun, start: number, end: number, textStyle: TextStyle): void {
    const source = run.text.slice(start, end);
    const collapsed = textStyle.collapses ? source.replace(COLLAPSIBLE, ' ') : source;
    const text = transformCase(collapsed, textStyle.transform, this.lastText);
    const item = this.add('text', text, run.style, null, run);
    item.sourceStart = start;
    item.sourceEnd = end;
  }

  private endsWithCollapsibleSpace(): boolean {
    return this.last >= 0 && this.items[this.last].textStyle.collapses && this.lastText.endsWith(' ');
  }

  private removeTrailingSpace(): void {
    if (!this.endsWithCollapsibleSpace()) return;
    const [item, ...following] = this.items.splice(this.last);
    const text = this.lastText.slice(0, -1);
    this.dropMarksAfter(this.last);
    this.lastText = '';
    this.last = -1;
    if (text) {
      const trimmed = this.add('text', text, item.style, null, item.run);
      trimmed.sourceStart = item.sourceStart;
      trimmed.sourceEnd = item.sourceEnd;
      while (isCollapsible(item.run!.text.charCodeAt(trimmed.sourceEnd - 1))) trimmed.sourceEnd--;
    }
    for (const { kind, style, box } of following) this.add(kind, '', style, box);
  }
}
