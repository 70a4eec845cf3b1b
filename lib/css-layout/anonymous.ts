// The anonymous boxes of flow, flex and grid containers. Those of tables are made in table/fix-up.ts.
// https://www.w3.org/TR/CSS22/visuren.html#anonymous-block-level and https://drafts.csswg.org/css-flexbox/#flex-items
import { memoize } from '../dom/optional-builtins.js';
import { isInFlow, type Box, type BoxChild } from './box.js';

/** Makes the anonymous boxes that `Box.anonymous` cannot. */
export interface Splitter {
  /** A part of an inline box. */
  partOf(inline: Box, children: readonly BoxChild[], hasStart: boolean, hasEnd: boolean): Box;
  /** The block around blocks that were in these inline boxes. */
  around(blocks: readonly BoxChild[], inlines: readonly Box[]): Box;
}

const isBlock = (child: BoxChild): boolean => child.kind !== 'text' && !child.isInlineLevel && isInFlow(child);

export const isWhiteSpace = (child: BoxChild): boolean => child.kind === 'text' && !/[^ \t\n\r\f]/.test(child.text);

export const isCollapsible = (child: BoxChild): boolean =>
  child.kind === 'text' && isWhiteSpace(child) && child.parent.get('white-space-collapse') === 'collapse';

const makesLine = (child: BoxChild): boolean => (child.kind === 'text' ? !isCollapsible(child) : child.isInlineLevel);

const isBox = (child: BoxChild): child is Box => child.kind !== 'text';

/** Hands each longest run of children that are not `apart` to `wrap`. */
export function wrapRuns(
  children: readonly BoxChild[],
  apart: (child: BoxChild) => boolean,
  wrap: (run: BoxChild[]) => readonly BoxChild[],
): BoxChild[] {
  const result: BoxChild[] = [];
  let run: BoxChild[] = [];
  const flush = (): void => {
    if (!run.length) return;
    for (const child of wrap(run)) result.push(child);
    run = [];
  };
  for (const child of children) {
    if (apart(child)) {
      flush();
      result.push(child);
    } else run.push(child);
  }
  flush();
  return result;
}

export const withItemsWrapped = (container: Box, children: readonly BoxChild[]): BoxChild[] =>
  wrapRuns(
    children,
    (child) => isBox(child) && !child.isInlineLevel,
    (run) => (run.every(isWhiteSpace) ? [] : [container.anonymous('display:block', run)]),
  );

const holdsBlock = memoize((inline: Box): boolean =>
  inline.children.some((child) => isBlock(child) || !isWhole(child)),
);

export const isWhole = (child: BoxChild): boolean => child.kind !== 'inline' || !!child.split || !holdsBlock(child);

/** An inline box as its parts, with the blocks that were in it between them. */
function split(inline: Box, splitter: Splitter): readonly BoxChild[] {
  const children = withInlinesSplit(inline.children, splitter);
  const result: BoxChild[] = [];
  let run: BoxChild[] = [];
  let blocks: BoxChild[] = [];
  const flushBlocks = (): void => {
    if (blocks.length) result.push(splitter.around(blocks, [inline]));
    blocks = [];
  };
  for (const child of children) {
    if (!isBlock(child)) {
      if (blocks.length && isCollapsible(child)) continue;
      flushBlocks();
      run.push(child);
      continue;
    }
    if (!blocks.length) result.push(splitter.partOf(inline, run, !result.length, false));
    run = [];
    const { inlineAncestors, children: inner } = child as Box;
    if (inlineAncestors.length) result.push(splitter.around(inner, [inline, ...inlineAncestors]));
    else blocks.push(child);
  }
  flushBlocks();
  return [...result, splitter.partOf(inline, run, false, true)];
}

function withInlinesSplit(children: readonly BoxChild[], splitter: Splitter): readonly BoxChild[] {
  return children.every(isWhole)
    ? children
    : children.flatMap((child) => (isWhole(child) ? child : split(child as Box, splitter)));
}

export function withLinesWrapped(container: Box, given: readonly BoxChild[], splitter: Splitter): readonly BoxChild[] {
  const children = withInlinesSplit(given, splitter);
  if (!children.some(makesLine)) return children.filter(isBox);
  if (!children.some(isBlock)) return children;
  // Only the first line of the container is indented.
  const styleOf = (run: BoxChild[]): string =>
    run[0] === children[0] || container.style.get('text-indent').value === 0
      ? 'display:block'
      : 'display:block; text-indent:0';
  return wrapRuns(children, isBlock, (run) =>
    run.some(makesLine) ? [container.anonymous(styleOf(run), run)] : run.filter(isBox),
  );
}
