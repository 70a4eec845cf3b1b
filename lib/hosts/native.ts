// An engine with an SVG DOM of its own keeps all of it, and gets only what it lacks.
import { defineElementMembers, type ElementSupport } from '../bindings/element-members.js';
import { defineIndicesOnPrototype, defineIterator } from '../bindings/indexed.js';
import { createInterfaceObject, type Define, type InterfaceObject } from '../bindings/interface-object.js';
import { Realm } from '../bindings/realm.js';
import { createValueInterfaces } from '../bindings/value-interfaces.js';
import { memoize } from '../dom/optional-builtins.js';
import { SVG_NAMESPACE } from '../dom/tree.js';
import { nativeGeometryMembers } from '../elements/native-geometry.js';
import { VALUE_INTERFACES } from '../generated/definitions.js';
import { STATICS } from '../values/statics.js';
import { inherits, Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';

type Types = Record<string, InterfaceObject | undefined>;

/** A bound function looks native too, but no test binds the whole class. */
export function hasNativeSvg(window: HostWindow): boolean {
  const type = (window as unknown as Types).SVGSVGElement;
  const { createSVGMatrix } = (type?.prototype ?? {}) as Partial<SVGSVGElement>;
  const members: unknown[] = [type, createSVGMatrix];
  return members.every((member) => /\[native code\]|^\[object SVGSVGElement/.test(String(member)));
}

function supplementLists(types: Types, define: Define): void {
  for (const { name, indexed } of VALUE_INTERFACES) {
    const prototype = indexed && types[name]?.prototype;
    if (!prototype) continue;
    if (!('length' in prototype)) defineIndicesOnPrototype(prototype, define);
    defineIterator(prototype, define);
  }
}

const SHAPES = ['rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon', 'path'];

function supplementShapes(window: HostWindow, build: ElementSupport, realm: Realm, patches: Patches): void {
  const types = window as unknown as Types;
  const definition = build.interfaces.filter(({ name }) => name === 'SVGGeometryElement')[0];
  const type =
    types[definition.name] ??
    createInterfaceObject(definition, types.SVGGraphicsElement ?? types.SVGElement, () => realm);
  if (!types[definition.name]) patches.defineValue(window, definition.name, type);
  const support = { ...build, implementations: { [definition.name]: nativeGeometryMembers } };
  defineElementMembers(
    definition,
    type.prototype,
    support,
    () => realm,
    (prototype, name, descriptor) => {
      if (!(name in prototype)) patches.define(prototype, name, descriptor);
    },
  );
  for (const tag of SHAPES) {
    const prototype = Object.getPrototypeOf(window.document.createElementNS(SVG_NAMESPACE, tag)) as object;
    if (!inherits(prototype, type.prototype)) {
      patches.setPrototype(prototype, type.prototype);
    }
  }
}

const stateOf = memoize<HostWindow, { restore?: () => void }>(() => ({}));

export function supplement(window: HostWindow, support: ElementSupport): () => void {
  const state = stateOf(window);
  if (state.restore) return state.restore;
  const patches = new Patches();
  const realm = new Realm(window);
  const ours = createValueInterfaces(realm, VALUE_INTERFACES, STATICS);
  for (const name of Object.keys(ours)) {
    if (/^DOM/.test(name) && !(name in window)) patches.defineValue(window, name, ours[name]);
  }
  supplementLists(window as unknown as Types, patches.define);
  supplementShapes(window, support, realm, patches);
  patches.onUndo(() => (state.restore = undefined));
  return (state.restore = () => patches.undo());
}
