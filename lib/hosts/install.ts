// Gives a headless DOM the SVG DOM.
import type { Realm } from '../bindings/realm.js';
import { INSTALLATION, settingsOf, type HostWindow, type Settings } from '../dom/settings.js';
import { Globals } from './globals.js';
import { hasNativeSvg, supplement } from './native.js';
import { Patches } from '../bindings/patches.js';
import { Prototypes, type Build } from './prototypes.js';
import { realWindowOf, reclaimSvgElement } from './window.js';

interface Installation extends Settings {
  options: Settings['options'];
  screen: Settings['screen'];
  readonly realm: Realm;
  /** What a second `install` does: it takes in what came since, such as a runner's copy of the window. */
  refresh(scope: HostWindow): void;
  readonly restore: () => void;
}

function createInstallation(scope: HostWindow, build: Build): Installation {
  const window = realWindowOf(scope);
  const { document } = window;
  const patches = new Patches();
  for (const target of [window, scope]) reclaimSvgElement(target, patches);
  const globals = Globals.of(scope);
  const { realm } = globals;
  patches.onUndo(() => {
    if (!prototypes.patches.inUse) prototypes.classes.downgradeTree(document);
  });
  const prototypes = Prototypes.acquire(window, build, realm, patches);
  globals.patches.holdFor(patches);
  const served: HostWindow[] = [];
  const switchPage = build.createPageSwitch?.(window, realm, prototypes);

  function serve(target: HostWindow): void {
    if (served.indexOf(target) >= 0) return;
    served.push(target);
    globals.expose(target, prototypes.classes);
    build.patchWindow?.(target, patches, realm);
  }

  const installation: Installation = {
    window,
    screen: window,
    options: {},
    signals: build.signalsOf?.(window, patches),
    onRestore: (step) => patches.onUndo(step),
    realm,
    refresh(target) {
      serve(window);
      serve(target);
      if (target !== window) installation.screen = target;
      prototypes.classes.upgradeTree(document);
      build.takeIn?.(window, prototypes.classes);
      switchPage?.(installation.options.page ? served : []);
    },
    restore() {
      switchPage?.([]);
      patches.undo();
    },
  };
  patches.defineValue(document, INSTALLATION, installation);
  return installation;
}

/** A second call on a window changes only the options that it gives, and gives the same function to restore it. */
export function installBuild(scope: HostWindow, build: Build, options?: Settings['options']): () => void {
  if (hasNativeSvg(scope)) return supplement(scope, build);
  const installation = settingsOf<Installation>(scope.document) ?? createInstallation(scope, build);
  if (options) installation.options = { ...installation.options, ...options };
  installation.refresh(scope);
  return installation.restore;
}
