// Items are often added to a long list one by one, and measured. A pass over the list then goes on from where it was.
import { isSameList, sharedLength } from '../dom/lists.js';
import type { Frame, OutOfFlow, Placed } from './box.js';

/** A shorter list is quicker to do again. */
export const LONG = 32;

/** A container may be laid out in several sizes after each change. */
const KEPT_CHECKPOINTS = 4;

interface Checkpoint<S> {
  readonly inputs: readonly unknown[];
  /** How many items the state is the result of. */
  readonly count: number;
  readonly state: S;
}

interface Progress<S> {
  items: readonly object[];
  /** How many of the items the last change left as they were. The next is likely to leave them too. */
  settled: number;
  checkpoints: Checkpoint<S>[];
}

/** What it saves must not refer to the items' container, which it outlives. */
interface Pass<S> {
  /** Takes in the items from one index up to another. */
  advance(from: number, to: number): void;
  save(): S;
  /** Called before anything else, or never. */
  restore(state: S): void;
}

/** The items are immutable, and `inputs` are all that is read beside those that have been taken in. */
type Over<Rest extends unknown[], V> = (items: readonly object[], inputs: readonly unknown[], ...rest: Rest) => V;

/** A state is taken up only where its inputs and items are the same, so none can be stale. */
function resumable<S>(): Over<[pass: Pass<S>], void> {
  const byFirstItem = new WeakMap<object, Progress<S>>();
  let hasMetLongList = false;

  /** Lets go of all that was made of items which have left the list. */
  function progressOf(items: readonly object[]): Progress<S> | null {
    let progress = items.length < LONG ? undefined : byFirstItem.get(items[0]);
    if (!progress) {
      if (hasMetLongList) for (let i = 0; i < items.length; i++) byFirstItem.delete(items[i]);
      if (items.length < LONG) return null;
      hasMetLongList = true;
      byFirstItem.set(items[0], (progress = { items, settled: items.length, checkpoints: [] }));
    } else if (progress.items !== items) {
      const shared = sharedLength(items, progress.items);
      if (shared < Math.max(items.length, progress.items.length)) progress.settled = shared;
      progress.checkpoints = progress.checkpoints.filter(({ count }) => count <= shared);
      progress.items = items;
    }
    return progress;
  }

  return (items, inputs, pass) => {
    const progress = progressOf(items);
    if (!progress) return pass.advance(0, items.length);
    const { settled, checkpoints } = progress;
    const last = checkpoints.find((each) => isSameList(each.inputs, inputs));
    if (last) pass.restore(last.state);
    pass.advance(last?.count ?? 0, settled);
    const others = checkpoints.filter((each) => each !== last).slice(0, KEPT_CHECKPOINTS - 1);
    progress.checkpoints = [{ inputs, count: settled, state: pass.save() }, ...others];
    pass.advance(settled, items.length);
  };
}

/** For a pass that adds fragments to an empty frame. It need save only what it has beside those. */
export function resumableFill<S>(): Over<[frame: Frame, pass: Pick<Pass<S>, 'advance'> & Partial<Pass<S>>], void> {
  const run = resumable<{ children: readonly Placed[]; outOfFlow: readonly OutOfFlow[]; own?: S }>();
  return (items, inputs, frame, { advance, save, restore }) =>
    run(items, inputs, {
      advance,
      save: () => ({ children: frame.children.slice(), outOfFlow: frame.outOfFlow.slice(), own: save?.() }),
      restore({ children, outOfFlow, own }) {
        frame.children = children.slice();
        frame.outOfFlow = outOfFlow.slice();
        restore?.(own!);
      },
    });
}

/** For a pass whose state is immutable. */
export function resumableFold<S>(): Over<[start: S, next: (state: S, from: number, to: number) => S], S> {
  const run = resumable<S>();
  return (items, inputs, state, next) => {
    run(items, inputs, {
      advance: (from, to) => from < to && (state = next(state, from, to)),
      save: () => state,
      restore: (saved) => (state = saved),
    });
    return state;
  };
}

/** For a pass that gives one result for each item. */
export function resumableMap<V>(): Over<[resultAt: (index: number) => V], readonly V[]> {
  const fold = resumableFold<readonly V[]>();
  return (items, inputs, resultAt) =>
    fold(items, inputs, [], (results, from, to) =>
      results.concat(items.slice(from, to).map((_, i) => resultAt(from + i))),
    );
}
