// Plays a script's CSSOM edits onto the rules that were parsed from a sheet's text. A host's parser drops some rules
// and garbles others, so its list tells only what was added and removed.
import { appendTo } from '../dom/lists.js';
import { editsOf, preludeOf, rulesOf, type Edits, type RuleHolder } from '../dom/sheet-edits.js';
import { isCustomProperty, parseDeclarationList, parseRules, WrittenRule } from './css-syntax.js';
import type { WrittenDeclaration } from './css-syntax.js';
import { declare, REMOVED } from './declarations.js';

/** Hosts respell a prelude's spaces, quotes, colons and case, and take the prefix off an at-rule. */
const keyOf = (prelude: string): string => prelude.replace(/\/\*[^]*?\*\/|(?<=^@)-\w+-|[\s"':*]/g, '').toLowerCase();

const firstPreludeOf = (rule: CSSRule): string => editsOf(rule)?.formerPrelude ?? preludeOf(rule);

/** For each of the host's rules, the index of the written rule that it was parsed from. The order is kept. */
function align(original: readonly CSSRule[], written: readonly WrittenRule[]): Map<CSSRule, number> {
  const indices = new Map<CSSRule, number>();
  let places: Map<string, number[]> | undefined;
  let next = 0;
  for (const rule of original) {
    const prelude = firstPreludeOf(rule);
    let index: number | undefined = next;
    if (
      next >= written.length ||
      (prelude !== written[next].prelude && keyOf(prelude) !== keyOf(written[next].prelude))
    ) {
      places ??= placesOf(written);
      index = places.get(keyOf(prelude))?.find((place) => place >= next);
    }
    if (index === undefined) continue;
    indices.set(rule, index);
    next = index + 1;
  }
  return indices;
}

function placesOf(written: readonly WrittenRule[]): Map<string, number[]> {
  const places = new Map<string, number[]>();
  written.forEach(({ prelude }, index) => appendTo(places, keyOf(prelude), index));
  return places;
}

const IMPORT = /@import\b(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])*;?/gi;

/** The preludes that the host's parser keeps of a text. Gives null where it cannot be asked. */
function keysKeptByHost(sheet: CSSStyleSheet, text: string): string[] | null {
  if (!text) return [];
  try {
    const fresh = new (sheet.constructor as typeof CSSStyleSheet)();
    const canReplace = 'replaceSync' in (fresh as object);
    // A host that knows `@import` warns of one in a constructed sheet.
    const knowsImports = rulesOf(sheet).some((rule) => 'href' in rule);
    if (canReplace) fresh.replaceSync(knowsImports ? text.replace(IMPORT, '') : text);
    else fresh.insertRule(`@media all{${text}\n}`, 0);
    return rulesOf(canReplace ? fresh : fresh.cssRules[0]).map((rule) => keyOf(preludeOf(rule)));
  } catch {
    return null;
  }
}

/** How a host's list stood to the written one before the edits that are known. */
interface Alignment {
  readonly indices: ReadonlyMap<CSSRule, number>;
  /** The host's rules that stand for no written one, and that no script added. */
  readonly garbled: ReadonlySet<CSSRule>;
  /** The written rules that the host never had, and so no script can have deleted. */
  readonly dropped: readonly number[];
}

function alignmentOf(holder: RuleHolder, edits: Edits, written: readonly WrittenRule[]): Alignment {
  const original = (edits.original ??= rulesOf(holder));
  const indices = align(original, written);
  const found = new Set(indices.values());
  const garbled = original.filter((rule) => !indices.has(rule));
  const dropped = [...written.keys()].filter((index) => !found.has(index));
  const unedited = { indices, garbled: new Set(garbled), dropped };
  if ((!edits.hasUnknownPast && written.length) || !(garbled.length + dropped.length)) return unedited;

  // Do the host's rules differ by its parser's doing, or by a script's? Parsing only those that differ mostly tells.
  const sheet = holder as CSSStyleSheet;
  const areOf = (keys: string[], rules: readonly CSSRule[]): boolean =>
    keys.length === rules.length && rules.every((rule, i) => keyOf(firstPreludeOf(rule)) === keys[i]);
  const ofDropped = keysKeptByHost(sheet, dropped.map((index) => written[index].text).join('\n'));
  if (ofDropped && areOf(ofDropped, garbled)) return unedited;
  const ofAll = keysKeptByHost(sheet, written.length ? (edits.source ?? '') : '');
  if (!ofAll || areOf(ofAll, original)) return unedited;
  const kept = new Set(ofAll);
  return {
    indices,
    garbled: new Set(garbled.filter((rule) => kept.has(keyOf(firstPreludeOf(rule))))),
    dropped: dropped.filter((index) => !kept.has(keyOf(written[index].prelude))),
  };
}

const lastLists = new WeakMap<Edits, { revision: number; rules: readonly WrittenRule[] }>();
const alignments = new WeakMap<Edits, Alignment>();

export function editedRulesOf(holder: RuleHolder, written: readonly WrittenRule[]): readonly WrittenRule[] {
  const edits = editsOf(holder);
  if (!edits || (!edits.original && !edits.hasUnknownPast)) return written;
  const last = lastLists.get(edits);
  if (last?.revision === edits.revision) return last.rules;
  // Most scripts only append, and then it does not matter which of the host's rules is which.
  const isKnown = !edits.hasUnknownPast && (written.length > 0 || !edits.original?.length);
  const appended = isKnown && edits.appended;
  if (!appended && !alignments.has(edits)) alignments.set(edits, alignmentOf(holder, edits, written));
  const rules = appended
    ? written.concat(appended.flatMap((rule) => editedRule(rule, undefined) ?? []))
    : merge(rulesOf(holder), written, alignments.get(edits)!);
  lastLists.set(edits, { revision: edits.revision, rules });
  return rules;
}

function merge(current: readonly CSSRule[], written: readonly WrittenRule[], alignment: Alignment): WrittenRule[] {
  const { indices, garbled, dropped } = alignment;
  const rules: WrittenRule[] = [];
  let waiting = 0;
  const addDroppedBefore = (index: number): void => {
    while (dropped[waiting] < index) rules.push(written[dropped[waiting++]]);
  };
  const lastOriginal = current.findLastIndex((rule) => indices.has(rule) || garbled.has(rule));
  current.forEach((rule, place) => {
    const index = indices.get(rule);
    addDroppedBefore(place > lastOriginal ? Infinity : (index ?? 0));
    const edited = garbled.has(rule) ? undefined : editedRule(rule, index === undefined ? undefined : written[index]);
    if (edited) rules.push(edited);
  });
  addDroppedBefore(Infinity);
  return rules;
}

function afterWrites(before: readonly WrittenDeclaration[], writes: Edits['writes']): readonly WrittenDeclaration[] {
  let declarations = before;
  for (const write of writes) {
    const name = isCustomProperty(write.name) ? write.name : write.name.toLowerCase();
    if (!name) declarations = parseDeclarationList(write.value);
    else if (!write.value || declare(name, write.value, 'standard').length) {
      const others = declarations.filter((declaration) => declaration.name !== name);
      const written = write.value ? [{ ...write, name }] : [];
      declarations = [...others, { name, value: REMOVED, important: false }, ...written];
    }
  }
  return declarations;
}

const lastRules = new WeakMap<CSSRule, { revision: number; first?: WrittenRule; now?: WrittenRule }>();

/** `written` is absent for a rule that a script added. */
function editedRule(rule: CSSRule, written: WrittenRule | undefined): WrittenRule | undefined {
  const edits = editsOf(rule);
  if (written && !edits?.original) return written;
  const revision = edits?.revision ?? 0;
  const last = lastRules.get(rule);
  if (last?.revision === revision) return last.now;
  const first = last?.first ?? written ?? parseRules(edits?.source ?? rule.cssText)[0];
  let now = first;
  if (first && edits?.original) {
    const declarations = afterWrites((last?.now ?? first).contents.declarations, edits.writes.splice(0));
    const rules = editedRulesOf(rule, first.contents.rules);
    now = new WrittenRule(edits.formerPrelude === undefined ? first.prelude : preludeOf(rule).trim(), first.body, {
      declarations,
      rules,
    });
  }
  lastRules.set(rule, { revision, first, now });
  return now;
}
