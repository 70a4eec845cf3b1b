// Keeps a document's scene between measurements, and feeds it the host's signals.
import { memoize } from '../dom/optional-builtins.js';
import {
  settingsOf,
  windowSizeOf,
  type Mutation,
  type Settings,
  type Signals,
  type TreeObserver,
} from '../dom/settings.js';
import { DOCUMENT_NODE, hostOf, rootOf } from '../dom/tree.js';
import { isSameSize } from '../geometry/rect.js';
import type { LoadedFont } from '../typefaces/typeface.js';
import { doorOf, type Change, type Door } from './changes.js';
import { DocumentScene, type Circumstances, type Services } from './scene.js';
import type { StyledNode } from './styled-node.js';

const NO_FONTS: readonly LoadedFont[] = [];

/** An observer slows every change. After this many more changes than nodes with no measurement, it is not worth that. */
const IDLE_CHANGES = 200;

function circumstancesOf(settings: Settings | undefined, isShown: boolean): Circumstances {
  return {
    window: windowSizeOf(settings),
    fonts: (settings?.options.fonts as LoadedFont[] | undefined) ?? NO_FONTS,
    page: !!settings?.options.page,
    isShown,
  };
}

/** The document that the element is in, through any shadow trees, or else the top of its detached tree. */
function topOf(element: Element): Node {
  const root = rootOf(element);
  const host = hostOf(root);
  return host ? topOf(host) : root;
}

class Keeper {
  private scene: DocumentScene | undefined;
  private readonly door: Door;
  private readonly observer: TreeObserver;
  /** Apart, since an observer can let go of a tree only by letting go of all. */
  private readonly shadowObserver: TreeObserver;
  private hasShadowTrees = false;
  private hasReleasedShadowTree = false;
  private idleChanges = 0;

  constructor(
    private readonly document: Document,
    private readonly settings: Settings,
    createObserver: NonNullable<Signals['createObserver']>,
    private readonly services: Services,
  ) {
    this.observer = createObserver((records) => this.receive(records));
    this.shadowObserver = createObserver((records) => this.receive(records));
    this.door = doorOf(settings);
    this.door.scene = this;
    settings.onRestore(() => this.release());
  }

  hear(change: Change): void {
    this.scene?.hear(typeof change === 'string' ? change : (this.settings.signals!.identityOf?.(change) ?? change));
  }

  /** Gives undefined for an element that is not in the document. */
  nodeOf(element: Element): StyledNode | undefined {
    this.idleChanges = 0;
    if (this.scene) this.drain();
    if (!this.scene?.knows(element) && topOf(element) !== this.document) return undefined;
    const now = circumstancesOf(this.settings, true);
    const kept = this.scene && !this.scene.isSpent && isAlike(now, this.scene) ? this.scene : undefined;
    kept?.update();
    const scene = kept && !kept.isSpent ? kept : this.begin(now);
    return scene.subjectOf(element);
  }

  private begin(circumstances: Circumstances): DocumentScene {
    if (this.scene) this.shadowObserver.disconnect();
    else this.observer.observe(this.document);
    this.scene = new DocumentScene(this.document, circumstances, this.settings, this.services, {
      observe: (root) => {
        this.hasShadowTrees = true;
        this.shadowObserver.observe(root);
      },
      release: () => (this.hasReleasedShadowTree = true),
    });
    return this.scene;
  }

  private drain(): void {
    this.apply(this.observer.takeRecords());
    if (!this.hasShadowTrees) return;
    this.apply(this.shadowObserver.takeRecords());
    if (!this.hasReleasedShadowTree) return;
    this.hasReleasedShadowTree = false;
    this.shadowObserver.disconnect();
    for (const root of this.scene!.shadowRoots) this.shadowObserver.observe(root);
  }

  private apply(records: readonly Mutation[]): void {
    if (!records.length) return;
    this.scene?.apply(records);
    this.door.announce();
  }

  /** The records that no measurement has taken come here, so that the scene lets go of what has left. */
  private receive(records: readonly Mutation[]): void {
    if (!this.scene) return;
    this.idleChanges += records.length;
    if (!this.door.listeners.size && this.idleChanges > IDLE_CHANGES + this.scene.size) return this.release();
    this.apply(records);
    this.drain();
  }

  private release(): void {
    this.scene = undefined;
    this.observer.disconnect();
    this.shadowObserver.disconnect();
  }
}

const isAlike = (a: Circumstances, b: Circumstances): boolean =>
  isSameSize(a.window, b.window) && a.fonts === b.fonts && a.page === b.page;

/**
 * Gives the function that begins a measurement, and gives the element's node. Where the host gives no signal, as of a
 * detached tree, that is in a scene of its own. `asIfShown` lays out even such a tree, or a document with no window.
 */
export function measurer(services: Services): (element: Element, asIfShown?: boolean) => StyledNode {
  const keeperOf = memoize((settings: Settings) => {
    const createObserver = settings.signals?.createObserver;
    const { document } = settings.window as Partial<Window>;
    return createObserver && document ? new Keeper(document, settings, createObserver, services) : null;
  });
  return (given, asIfShown = false) => {
    const settings = settingsOf(given);
    const element = settings?.signals?.identityOf?.(given) ?? given;
    const kept = settings && keeperOf(settings)?.nodeOf(element);
    if (kept) return kept;
    const top = topOf(element);
    const isShown = asIfShown || (!!settings && top.nodeType === DOCUMENT_NODE);
    const scene = new DocumentScene(top, circumstancesOf(settings, isShown), settings, services);
    return scene.subjectOf(element);
  };
}
