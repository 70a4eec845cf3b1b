// https://html.spec.whatwg.org/multipage/rendering.html#the-select-element-2
import { memoize } from '../../dom/optional-builtins.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { parseHtmlInteger } from '../../syntax/html-numbers.js';
import type { Algorithm, Box, BoxChild, Fragment, Frame } from '../box.js';
import { constraintsIn } from '../constraints.js';
import { textStyleOf, type Reach } from '../inline/text-style.js';
import { layOutWith } from '../layout.js';
import { insetsOf } from '../sizing.js';
import {
  attributeOf,
  centeringOffset,
  fitsContent,
  hasNativeLook,
  heightOfLine,
  normalLineOf,
  widget,
  widthOfText,
} from './widget.js';

const GROUP_INDENT = '    ';

function labelOf(option: StyledNode): string {
  // A change inside an svg is taken to bear on no box.
  if (option.children().length) option.scene.followEveryChange(option);
  const label = (option.written('label') || option.element.textContent).replace(/[ \t\n\r\f]+/g, ' ').trim();
  return option.parent?.htmlTag === 'optgroup' ? GROUP_INDENT + label : label;
}

const optionsIn = (node: StyledNode): StyledNode[] =>
  node.children().flatMap((child) => (child.htmlTag === 'option' ? [child] : optionsIn(child)));

const selectedIndexOf = (element: Element): number => (element as HTMLSelectElement).selectedIndex;

function chosenOption(box: Box, options: readonly StyledNode[]): StyledNode[] {
  const index = box.scene.poll(box.node!, selectedIndexOf);
  return options.slice(index, index + 1);
}

/** Around the label of a native drop-down box. The width is mostly the arrow's. */
const NATIVE_PADDING = { width: 20, top: 1 };

function dropDownLineOf(box: Box): Reach {
  const line = textStyleOf(box.style);
  if (!hasNativeLook(box)) return line;
  return { above: line.font.ascent + NATIVE_PADDING.top, below: line.font.descent + NATIVE_PADDING.top };
}

const DROP_DOWN_BOX = widget({
  width(box) {
    const all = optionsIn(box.node!);
    const options = fitsContent(box) ? chosenOption(box, all) : all;
    const widest = options.reduce((most, option) => Math.max(most, widthOfText(box, labelOf(option))), 0);
    return (fitsContent(box) ? widest : Math.ceil(widest)) + (hasNativeLook(box) ? NATIVE_PADDING.width : 0);
  },
  height: (box) => heightOfLine(dropDownLineOf(box)),
  baseline: (frame, height) =>
    frame.inset.top + Math.max(0, centeringOffset(frame, height)) + dropDownLineOf(frame.box).above,
});

/** An option, or a group with the row of its label. */
interface Item {
  readonly box: Box;
  readonly label: string;
  readonly items: readonly Item[];
}

const isItem = (child: BoxChild): child is Box =>
  child.kind !== 'text' && /^opt(ion|group)$/.test(child.node?.htmlTag ?? '');

const itemsOf = memoize((parent: Box): Item[] =>
  parent.children.filter(isItem).map((box) => {
    const isGroup = box.node!.htmlTag === 'optgroup';
    return {
      box,
      label: isGroup ? (attributeOf(box, 'label') ?? '') : labelOf(box.node!),
      items: isGroup ? itemsOf(box) : [],
    };
  }),
);

/** Its label is laid out as an option is. */
const GROUP_LABEL = 'display:block;min-height:1.2em;padding:0 2px 1px';

const rowOf = memoize(({ box }: Item): Box => (box.node!.htmlTag === 'option' ? box : box.anonymous(GROUP_LABEL, [])));

const flattened = (items: readonly Item[]): Item[] => items.flatMap((item) => [item, ...flattened(item.items)]);

function layOutRow(item: Item, width: number): Fragment {
  const line = normalLineOf(item.box.style);
  return layOutWith(rowOf(item), constraintsIn(width, null, { autoWidth: 'stretch' }), ({ inset }) => ({
    height: heightOfLine(line),
    firstBaseline: inset.top + line.above,
  }));
}

/** Gives where the last one ends, and collects each row. */
function addItems(frame: Frame, items: readonly Item[], y: number, rows: Fragment[]): number {
  for (const item of items) {
    let fragment = layOutRow(item, frame.contentWidth);
    rows.push(fragment);
    if (fragment.box !== item.box) {
      const { height, constraints } = fragment;
      fragment = layOutWith(item.box, constraints, (group) => ({
        height: addItems(group, item.items, group.inset.top + height, rows) - group.inset.top,
      }));
    }
    frame.add(fragment, frame.inset.left + fragment.margin.left, y + fragment.margin.top);
    y += fragment.height + fragment.margin.height;
  }
  return y;
}

const displaySizeOf = (box: Box): number =>
  parseHtmlInteger(attributeOf(box, 'size'), 1) ?? (attributeOf(box, 'multiple') === null ? 1 : 4);

const LIST_BOX: Algorithm = {
  layOut(frame) {
    const { box, inset } = frame;
    const rows: Fragment[] = [];
    addItems(frame, itemsOf(box), inset.top, rows);
    const { ascent, descent } = textStyleOf(box.style).font;
    const rowHeight = rows.reduce((most, { height }) => Math.max(most, height), 0) || ascent + descent + 1;
    const count = fitsContent(box) ? rows.length : displaySizeOf(box);
    return {
      height: rowHeight * count,
      firstBaseline: rows.length ? inset.top + rows[0].firstBaseline! : null,
      inlineBlockBaseline: null,
    };
  },
  contentWidths(box) {
    const widthOf = (item: Item): number => widthOfText(item.box, item.label) + insetsOf(rowOf(item), null).inset.width;
    const width = flattened(itemsOf(box)).reduce((most, item) => Math.max(most, widthOf(item)), 0);
    return { min: width, max: width };
  },
  shrinksToFit: true,
  isCompressible: true,
};

export const selectAlgorithmOf = (box: Box): Algorithm => (displaySizeOf(box) > 1 ? LIST_BOX : DROP_DOWN_BOX);
