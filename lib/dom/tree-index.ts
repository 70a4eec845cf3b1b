// The elements that act on others from anywhere in a tree: style sheets and animations.
// Finding them again for each measurement would make "append a label, measure it" quadratic.
import { memoize } from './optional-builtins.js';
import { settingsOf, type Settings } from './settings.js';
import { DOCUMENT_NODE, findElement, isElement, rootOf, svgTagOf } from './tree.js';

export interface TreeIndex {
  readonly styles: readonly Element[];
  /** The same array for as long as none is added, removed, moved, or has an attribute changed. */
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

const bringsOne = (element: Element): boolean => !!findElement(element, (each) => isAnimation(each) || isStyle(each));

function hasElement(nodes: NodeList, test: (element: Element) => boolean): boolean {
  for (let i = 0, node = nodes[0]; node; node = nodes[++i]) if (isElement(node) && test(node)) return true;
  return false;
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
    if (root.nodeType === DOCUMENT_NODE) settings.onRestore(() => this.observer.disconnect());
  }

  current(): TreeIndex {
    this.notice(this.observer.takeRecords());
    if (this.index) return this.index;
    this.index = scan(this.root);
    // Starting afresh lets go of the animations that have left.
    this.observer.disconnect();
    this.observer.observe(this.root, { childList: true, subtree: true });
    for (const animation of this.index.animations) this.observer.observe(animation, { attributes: true });
    return this.index;
  }

  private notice(records: MutationRecord[]): void {
    const { index, root } = this;
    if (!index || !records.length) return;
    const known = index.animations.length ? index.styles.concat(index.animations) : index.styles;
    let gained = false;
    let removed = false;
    for (const record of records) {
      if (record.type === 'attributes') gained = true;
      else {
        gained ||= hasElement(record.addedNodes, bringsOne);
        removed ||= known.length > 0 && hasElement(record.removedNodes, () => true);
      }
    }
    // A removed subtree may have changed since, so it is the known elements that are asked.
    const lost = removed && known.some((element) => rootOf(element) !== root);
    if (gained || lost) this.index = undefined;
  }
}

const watchedTreesOf = memoize((settings: Settings) => memoize((root: Node) => new WatchedTree(root, settings)));

export function indexOfTree(root: Node): TreeIndex {
  const settings = settingsOf(root);
  if (!settings?.observable || isElement(root)) return scan(root);
  return watchedTreesOf(settings)(root).current();
}
