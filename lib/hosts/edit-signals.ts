// No host reports a CSSOM edit, so the members through which edits come are wrapped, once a script holds a sheet.
import { ownerOf, SharedPatches, type Around, type Patches } from '../bindings/patches.js';
import { privateKey } from '../dom/optional-builtins.js';
import { editsOf, preludeOf, rulesOf, startEdits, type Edits, type RuleHolder } from '../dom/sheet-edits.js';
import { propertyOfAttribute } from '../syntax/strings.js';

const WATCHED = privateKey('watched');

const parentOf = (holder: RuleHolder): RuleHolder | null => (holder as CSSRule).parentRule ?? holder.parentStyleSheet;

/** Call it before the edit is made. */
function beginEdit(holder: RuleHolder): Edits {
  for (let each: RuleHolder | null = holder; each; each = parentOf(each)) {
    const edits = editsOf(each) ?? startEdits(each);
    edits.original ??= rulesOf(each);
    edits.appended = undefined;
    edits.revision++;
    edits.onEdit?.();
  }
  return editsOf(holder)!;
}

function noteWrite(rule: RuleHolder, member: string, [first, second, priority]: unknown[]): void {
  const text = (value: unknown): string => String((value as string | null | undefined) ?? '');
  const { writes } = beginEdit(rule);
  if (member === 'setProperty') writes.push({ name: text(first), value: text(second), important: !!priority });
  else if (member === 'removeProperty') writes.push({ name: text(first), value: '', important: false });
  else {
    writes.push({
      name: member === 'cssText' ? '' : propertyOfAttribute(member),
      value: text(first),
      important: false,
    });
  }
}

function noteMediaEdit(holder: RuleHolder): void {
  beginEdit(holder).formerPrelude ??= preludeOf(holder);
}

const EDITING_METHODS = /^(setProperty|removeProperty|appendMedium|deleteMedium)$/;
const views = new WeakMap<object, object>();

/** Declarations and media lists are proxied, since some hosts keep their members as plain data. */
function viewOf(target: unknown, holder: RuleHolder, member: 'style' | 'media'): unknown {
  if (typeof target !== 'object' || !target) return target;
  const note = member === 'style' ? noteWrite : noteMediaEdit;
  const methods = new Map<unknown, unknown>();
  const traps: ProxyHandler<object> = {
    get(_, key) {
      const value: unknown = Reflect.get(target, key);
      if (typeof value !== 'function' || key === 'constructor') return value;
      const edits = typeof key === 'string' && EDITING_METHODS.test(key);
      const method = (...values: unknown[]): unknown => {
        if (edits) note(holder, key, values);
        return Reflect.apply(value, target, values);
      };
      return methods.get(value) ?? methods.set(value, method).get(value);
    },
    set(_, key, value) {
      if (typeof key === 'string') note(holder, key, [value]);
      return Reflect.set(target, key, value);
    },
  };
  if (!views.has(target)) views.set(target, new Proxy(target, traps));
  return views.get(target);
}

function noteAssignment(holder: RuleHolder, member: string, value: unknown): void {
  if (member === 'style') noteWrite(holder, 'cssText', [value]);
  else beginEdit(holder).formerPrelude ??= preludeOf(holder);
}

/** The CSSOM of jsdom before 27 keeps these on each rule, as plain data. */
function watchOwnData(rule: CSSRule): void {
  for (const member of ['style', 'media', 'selectorText'] as const) {
    const descriptor = Object.getOwnPropertyDescriptor(rule, member);
    if (!descriptor?.writable) continue;
    let value: unknown = descriptor.value;
    Object.defineProperty(rule, member, {
      get: () => (member === 'selectorText' ? value : viewOf(value, rule, member)),
      set(next: unknown) {
        noteAssignment(rule, member, next);
        value = next;
      },
    });
  }
}

/** The patches of one set of CSSOM classes. Windows may share those, and the last to be restored undoes them. */
export function watchClassesOf(sheetPrototype: object): SharedPatches {
  const family = (sheetPrototype as Record<PropertyKey, SharedPatches | undefined>)[WATCHED] ?? new SharedPatches();
  watchPrototype(ownerOf(sheetPrototype, 'insertRule') ?? sheetPrototype, family);
  return family;
}

function watchPrototype(prototype: object, family: Patches): void {
  const parent = Object.getPrototypeOf(prototype) as object | null;
  if (!parent || Object.hasOwn(prototype, WATCHED)) return;
  family.defineValue(prototype, WATCHED, family);
  wrapEditors(prototype, family);
  watchPrototype(parent, family);
}

/** A rule's class is found by meeting one, since not every host exposes them. */
export function watchRules(holder: RuleHolder, family: Patches): void {
  watchPrototype(Object.getPrototypeOf(holder) as object, family);
  if (parentOf(holder)) watchOwnData(holder as CSSRule);
  if (!('selectorText' in holder)) for (const rule of rulesOf(holder)) watchRules(rule, family);
}

/** A host may build a sheet through its own public methods, which is no edit. */
let isInsideEdit = false;

function wrapEditors(prototype: object, patches: Patches): void {
  function wrap(name: string, part: 'value' | 'get' | 'set', around: Around<RuleHolder>): void {
    if (ownerOf(prototype, name) !== prototype) return;
    patches.wrap<RuleHolder>(prototype, name, part, (holder, original, values) => {
      if (isInsideEdit) return original();
      isInsideEdit = true;
      try {
        return around(holder, original, values);
      } finally {
        isInsideEdit = false;
      }
    });
  }
  const edit = (holder: RuleHolder, original: () => unknown): unknown => (beginEdit(holder), original());
  for (const name of ['deleteRule', 'removeRule', 'addRule']) wrap(name, 'value', edit);
  wrap('insertRule', 'value', (holder, original, [text]) => {
    const appended = editsOf(holder)?.original ? editsOf(holder)!.appended : [];
    const edits = beginEdit(holder);
    // A rule that the host refuses changes nothing.
    edits.appended = appended;
    const index = original() as number;
    const rule = (holder as CSSStyleSheet).cssRules[index] as CSSRule | undefined;
    if (rule && appended && index === edits.original!.length + appended.length) appended.push(rule);
    else edits.appended = undefined;
    if (!rule) return index;
    startEdits(rule, String(text));
    watchRules(rule, patches);
    return index;
  });
  for (const name of ['replace', 'replaceSync']) {
    wrap(name, 'value', (sheet, original, [text]) => {
      const result = original();
      startEdits(sheet, String(text)).onEdit?.();
      watchRules(sheet, patches);
      return name === 'replace' ? Promise.resolve(result).finally(() => watchRules(sheet, patches)) : result;
    });
  }
  for (const name of ['style', 'media'] as const) {
    wrap(name, 'get', (holder, original) => viewOf(original(), holder, name));
  }
  for (const name of ['style', 'media', 'selectorText']) {
    wrap(name, 'set', (holder, original, [value]) => (noteAssignment(holder, name, value), original()));
  }
}
