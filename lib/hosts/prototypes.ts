// The part of an install that is on prototypes. jsdom has those per window; other hosts share them across the process.
import { defineElementMembers, type ElementSupport } from '../bindings/element-members.js';
import { PROTOTYPES, type Realm, type RealmOf } from '../bindings/realm.js';
import { sideTable } from '../dom/optional-builtins.js';
import { settingsOf, type HostWindow, type Settings } from '../dom/settings.js';
import { DOCUMENT_INTERFACE } from '../generated/definitions.js';
import { ElementClasses, type MemberGuard } from './element-classes.js';
import { ownerOf, SharedPatches, type Patches } from '../bindings/patches.js';

/** What one build of the package has to offer. */
export interface Build extends ElementSupport {
  /** Must at least see to it that new elements are of their classes. */
  patchPrototypes(window: HostWindow, classes: ElementClasses, patches: Patches): void;
  signalsOf?(window: HostWindow, patches: Patches): Settings['signals'];
  guardMembers?(window: HostWindow): MemberGuard;
  /** Takes in what the document holds already. */
  takeIn?(window: HostWindow, classes: ElementClasses): void;
  patchWindow?(window: HostWindow, patches: Patches, realm: Realm): void;
  createPageSwitch?(window: HostWindow, realm: Realm, prototypes: Prototypes): (scopes: HostWindow[]) => void;
}

const prototypesOf = (object: unknown): Prototypes | undefined =>
  (Object(object) as Record<PropertyKey, Prototypes | undefined>)[PROTOTYPES];

const known = sideTable<object, Prototypes>();

export class Prototypes {
  readonly patches = new SharedPatches();
  readonly classes: ElementClasses;

  /** A node whose document has no window belongs to the window that was installed last. */
  readonly realmOf: RealmOf = (node) => (node && settingsOf<Settings & { realm: Realm }>(node)?.realm) ?? this.latest;

  private constructor(
    private readonly build: Build,
    private latest: Realm,
  ) {
    this.classes = new ElementClasses(build, this.realmOf);
  }

  /** Patches the window's prototypes, unless another window has, until `user` is undone. */
  static acquire(window: HostWindow, build: Build, realm: Realm, user: Patches): Prototypes {
    const key = window.SVGElement.prototype;
    const prototypes = known.get(key) ?? new Prototypes(build, realm);
    known.set(key, prototypes);
    prototypes.latest = realm;
    const present = prototypesOf(key);
    if (present !== prototypes) {
      // jest loads this package anew for each test file, and happy-dom only once.
      present?.patches.undo();
      prototypes.patch(window);
    }
    prototypes.patches.holdFor(user);
    return prototypes;
  }

  private patch(window: HostWindow): void {
    const { build, classes, patches, realmOf } = this;
    patches.defineValue(window.SVGElement.prototype, PROTOTYPES, this);
    classes.adoptHostClasses(window, patches, build.guardMembers?.(window));
    const documentPrototype = ownerOf(Object.getPrototypeOf(window.document) as object, 'createElementNS')!;
    defineElementMembers(DOCUMENT_INTERFACE, documentPrototype, build, realmOf, patches.define);
    build.patchPrototypes(window, classes, patches);
  }
}
