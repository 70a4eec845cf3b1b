// The elements that act on others from anywhere in a tree: style sheets and animations.
// Finding them again for each measurement would make "append a label, measure it" quadratic.
import { memoize } from './optional-builtins.js';
import { settingsOf, type Settings } from './settings.js';
import { DOCUMENT_NODE, findElement, isElement, rootOf, svgTagOf } from './tree.js';

export interface TreeIndex {
  readonly styles: readonly Element[];
  readonly animations: readonly Element[];
}

export const ANIMATION_TAGS = new Set(['animate', 'set', 'animateTransform', 'animateMotion']);

const isStyle = ({ localName }: Element): boolean => localName === 'style' || localName === 'link';
const isAnimation = (element: Element): boolean => ANIMATION_TAGS.has(svgTagOf(element));

function scan(root: Node): TreeIndex {
  const styles: Element[] = [];
  const animations: Element[] = [];
  findElement(root, (element) => {
    if (isAnimation(element)) animations.push(element);
    else if (isStyle(element)) styles.push(element);
  });
  return { styles, animations };
}

/** An observer slows every change to its tree, so one starts only with the first measurement, and then stays. */
class WatchedTree {
  private index: TreeIndex | undefined;
  private readonly observer: MutationObserver;

  constructor(
    private readonly root: Node,
    settings: Settings,
  ) {
    this.observer = new settings.window.MutationObserver((records) => this.notice(records));
    this.observer.observe(root, { childList: true, subtree: true });
    if (root.nodeType === DOCUMENT_NODE) settings.onRestore(() => this.observer.disconnect());
  }

  current(): TreeIndex {
    this.notice(this.observer.takeRecords());
    return (this.index ??= scan(this.root));
  }

  private notice(records: MutationRecord[]): void {
    const { index, root } = this;
    if (!index || !records.length) return;
    const bringsOne = (node: Node): boolean =>
      isElement(node) && !!findElement(node, (e) => isAnimation(e) || isStyle(e));
    const some = (nodes: NodeList, test: (node: Node) => boolean): boolean => Array.from(nodes).some(test);
    const gained = records.some((record) => some(record.addedNodes, bringsOne));
    // A removed subtree may have changed since, so it is the known elements that are asked.
    const lost =
      records.some((record) => some(record.removedNodes, isElement)) &&
      [...index.styles, ...index.animations].some((element) => rootOf(element) !== root);
    if (gained || lost) this.index = undefined;
  }
}

const watchedTreesOf = memoize((settings: Settings) => memoize((root: Node) => new WatchedTree(root, settings)));

export function indexOfTree(root: Node): TreeIndex {
  const settings = settingsOf(root);
  if (!settings?.observable || isElement(root)) return scan(root);
  return watchedTreesOf(settings)(root).current();
}
