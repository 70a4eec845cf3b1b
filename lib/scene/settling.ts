// Works off what changes have left to do, before a measurement reads anything.
import { isFailure } from '../dom/failure.js';
import { isSameList } from '../dom/lists.js';
import { focusedElementsOf } from '../dom/shadow-trees.js';
import type { Size } from '../geometry/rect.js';
import type { Invalidation } from './invalidation.js';
import type { Scene, Search, StyledNode } from './styled-node.js';
import type { Styler } from './styler.js';

/** Each pass settles at least one level of nested query containers. */
const MAX_CONTAINER_PASSES = 32;

export class Settling {
  private focused: readonly Element[] | undefined;
  /** The scene's version, and the number of query containers, when those last had their sizes. */
  private sized = '';
  /** Its version when the searches were last made. */
  private searched = 0;

  constructor(
    private readonly scene: Scene,
    private readonly invalidation: Invalidation,
    private readonly styler: Styler,
    private readonly noteChange: () => void,
  ) {}

  /** Reads again what no host reports, as far as anything leans on it. */
  poll(document: Document): void {
    const { invalidation } = this;
    const { focus, state } = this.styler.dependencies;
    const focused = focus.isEmpty ? undefined : focusedElementsOf(document);
    if (focused && !(this.focused && isSameList(focused, this.focused))) invalidation.ask(focus);
    this.focused = focused;
    invalidation.ask(state);
    if (!invalidation.polled.size) return;
    invalidation.polled.forEach((reads, node) => {
      for (const [read, value] of reads) if (!Object.is(read(node.element), value)) invalidation.toTouch.add(node);
    });
  }

  settle(): void {
    const { toAsk, toRestyle, searches } = this.invalidation;
    if (toAsk.size) {
      for (const list of toAsk) for (const node of list.affected()) toRestyle.add(node);
      toAsk.clear();
    }
    this.workOff();
    if (!searches.size || this.searched === this.scene.version) return;
    // A search may read any style, so it waits for all the rest.
    searches.forEach((followers, search) => this.search(search, followers));
    this.workOff();
    this.searched = this.scene.version;
  }

  private search(search: Search, followers: Set<StyledNode>): void {
    const [any] = followers;
    try {
      for (const node of any ? search(any) : []) this.invalidation.toTouch.add(node);
    } catch (thrown) {
      // The measurement at hand may need nothing of what has met a limit.
      if (!isFailure(thrown)) throw thrown;
      this.invalidation.flush(followers);
    }
  }

  private workOff(): void {
    const { invalidation } = this;
    const { toRestyle, toTouch } = invalidation;
    if (toRestyle.size || toTouch.size) this.noteChange();
    while (toRestyle.size || toTouch.size) {
      for (const node of toTouch) {
        toTouch.delete(node);
        invalidation.touch(node);
        if (node.tree.animator) toRestyle.add(node);
      }
      // Parents go first, since a change in what they hand down spares restyling the rest.
      const batch = [...toRestyle].sort((a, b) => a.depth - b.depth);
      toRestyle.clear();
      for (const node of batch) this.restyle(node);
    }
  }

  /** Layout gives a query container its size, and that gives what is inside it its style. */
  sizeContainers(subject: StyledNode, contentSizeOf: (node: StyledNode) => Size | null): void {
    const { containers } = this.styler;
    const state = (): string => `${this.scene.version} ${containers.size}`;
    for (let pass = 0; pass < MAX_CONTAINER_PASSES; pass++) {
      // Containers are met as nodes are styled, and finding a box styles all that it depends on.
      contentSizeOf(subject);
      if (this.sized === state()) return;
      for (const [node, last] of containers) {
        const size = node.keptStyle ? contentSizeOf(node) : last;
        const hasHeight = node.keptStyle?.get('container-type') === 'size';
        if (size?.width === last?.width && (!hasHeight || size?.height === last?.height)) continue;
        containers.set(node, size);
        this.invalidation.toRestyle.add(node);
      }
      this.sized = state();
      this.settle();
    }
  }

  private restyle(top: StyledNode): void {
    const { invalidation } = this;
    const pending = [top];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const before = node.keptStyle;
      if (!before || this.styler.restyle(node) === before) continue;
      // Touching a node takes it off this list, on which its new style may have put it.
      const followsAll = invalidation.everyChange.has(node);
      invalidation.touch(node);
      if (followsAll) invalidation.follow(node, invalidation.everyChange);
      // The boxes in what is hidden go too, since no layout would tell them of elements that leave.
      const isHidden = !!node.htmlTag && node.get('display') === 'none';
      const keepsStyles = !isHidden && node.keptStyle!.heritage === before.heritage;
      node.offspring?.forEach((child) => {
        if (!keepsStyles) invalidation.forgetStyles(child);
        else if (child.keptStyle?.borrowed.length) pending.push(child);
      });
    }
  }
}
