/** What is on watchlists, and can be taken off them all. */
export interface Watcher {
  watchlists: Watchlist<this>[] | undefined;
}

/** Those whose style, or whose results, lean on one thing outside themselves. */
export class Watchlist<W extends Watcher> {
  /** Each with the tests that hold for as long as it is unaffected, or with null where any change affects it. */
  private readonly watchers = new Map<W, (() => boolean)[] | null>();

  get isEmpty(): boolean {
    return this.watchers.size === 0;
  }

  add(watcher: W, holds?: () => boolean): void {
    const tests = this.watchers.get(watcher);
    if (tests === undefined) (watcher.watchlists ??= []).push(this);
    if (!holds) this.watchers.set(watcher, null);
    else if (tests) tests.push(holds);
    else if (tests === undefined) this.watchers.set(watcher, [holds]);
  }

  remove(watcher: W): void {
    this.watchers.delete(watcher);
  }

  /** The thing has changed. Gives those that this affects. */
  affected(): W[] {
    const affected: W[] = [];
    this.watchers.forEach((tests, watcher) => {
      if (!tests?.every((holds) => holds())) affected.push(watcher);
    });
    return affected;
  }
}

export function leaveWatchlists<W extends Watcher>(watcher: W): void {
  if (!watcher.watchlists) return;
  for (const list of watcher.watchlists) list.remove(watcher);
  watcher.watchlists = undefined;
}
