// The part of an install that is on the window: the names of the classes.
import type { InterfaceObject } from '../bindings/interface-object.js';
import { Realm } from '../bindings/realm.js';
import { createValueInterfaces } from '../bindings/value-interfaces.js';
import { privateKey, symbols } from '../dom/optional-builtins.js';
import { VALUE_INTERFACES } from '../generated/definitions.js';
import { STATICS } from '../values/statics.js';
import type { ElementClasses } from './element-classes.js';
import { inherits, isMock, SharedPatches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

const GLOBALS = privateKey('globals');

type Names = Record<PropertyKey, unknown>;

/** The host goes on making some objects of a class that ours replaces, as jsdom does a DOMRect for a `<div>`. */
function acceptInstancesOf(hostType: unknown, type: InterfaceObject): void {
  const hostPrototype = (hostType as Partial<InterfaceObject> | undefined)?.prototype;
  if (!symbols?.hasInstance || !hostPrototype) return;
  Object.defineProperty(type, symbols.hasInstance, {
    configurable: true,
    value(this: InterfaceObject, value: object): boolean {
      const prototypes = this === type ? [this.prototype, hostPrototype] : [this.prototype];
      return prototypes.some((prototype) => inherits(value, prototype));
    },
  });
}

/** A class has constants and static members too. Any other stand-in gives way to the class that it stood in for. */
const isMocked = (type: unknown): boolean => isMock(type) && 'mock' in (type as object);

export class Globals {
  readonly patches = new SharedPatches();
  readonly realm: Realm;
  readonly types: Record<string, InterfaceObject>;
  private readonly base: unknown;

  constructor(scope: HostWindow) {
    this.base = scope.SVGElement;
    this.realm = new Realm(scope);
    this.types = createValueInterfaces(this.realm, VALUE_INTERFACES, STATICS);
    for (const name of ['DOMRect', 'DOMRectReadOnly'] as const) acceptInstancesOf(scope[name], this.types[name]);
    this.patches.defineValue(scope, GLOBALS, this);
  }

  /** All windows of linkedom are views of one global object, so they must share one set of classes. */
  static of(scope: HostWindow): Globals {
    const present = (scope as unknown as Names)[GLOBALS] as Globals | undefined;
    return present && present.base === scope.SVGElement ? present : new Globals(scope);
  }

  /** An element class is made when its name is first read, and most never are. */
  expose(scope: HostWindow, classes: ElementClasses): void {
    const { patches, types } = this;
    if (Object.getOwnPropertyDescriptor(scope, 'SVGMatrix')?.value === types.SVGMatrix) return;
    const names = scope as unknown as Names;
    for (const name of Object.keys(types)) if (!isMocked(names[name])) patches.defineValue(scope, name, types[name]);
    for (const { name } of classes.support.interfaces) {
      if (classes.isAdopted(name) ? names[name] === classes.typeOf(name) : isMocked(names[name])) continue;
      patches.defineLazily(scope, name, () => classes.typeOf(name));
    }
  }
}
