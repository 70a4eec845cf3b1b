// The link between a value and the attribute that stores it.
import { attributeText, parseAttribute, readAttribute, writeAttribute } from '../dom/attribute.js';
import type { Axis } from '../syntax/length.js';
import type { ListSyntax, Syntax } from '../syntax/syntax.js';
import type { UnitSizes } from '../syntax/units.js';
import type { Cell } from './cell.js';
import type { ListStore } from './list.js';

/** What values need from layout and animation. Each build supplies its own, so the legacy one carries neither. */
export interface Environment {
  unitSize(element: Element, unit: string, axis: Axis): number;
  computedTextLength(element: Element): number;
  /** The attribute as animations have it now, or null where none applies. */
  animatedText(element: Element, name: string): string | null;
}

export interface Source {
  readonly element: Element;
  readonly name: string;
  readonly axis: Axis;
  readonly environment: Environment;
}

function sizesOf({ element, axis, environment }: Source): UnitSizes {
  return (unit) => environment.unitSize(element, unit, axis);
}

export function baseCell<T>(source: Source, syntax: Syntax<T>, initial: T): Cell<T> {
  const { element, name } = source;
  return {
    get: () => readAttribute(element, name, syntax) ?? initial,
    set: (value) => writeAttribute(element, name, syntax, value),
    sizes: sizesOf(source),
  };
}

export function animatedCell<T>(source: Source, syntax: Syntax<T>, initial: T): Cell<T> {
  const { element, name, environment } = source;
  return {
    get: () =>
      parseAttribute(element, `animated ${name}`, syntax, environment.animatedText(element, name)) ??
      readAttribute(element, name, syntax) ??
      initial,
    sizes: sizesOf(source),
  };
}

/** Keeps the text of each item that it wrote, so that an edit serializes one item and an append costs nothing more. */
export function baseListStore<T>(source: Source, syntax: ListSyntax<T>): ListStore<T> {
  const { element, name } = source;
  const cell = baseCell(source, syntax, []);
  let written: T[] = [];
  let texts: string[] = [];
  let text = '';

  function splice(current: readonly T[], start: number, deleteCount: number, values: T[]): void {
    if (!values.length && attributeText(element, name) === null) return;
    const added = values.map((value) => syntax.serializeItem(value));
    if (current === written && start > 0 && start === written.length) {
      written.push(...values);
      texts.push(...added);
      text += syntax.separator + added.join(syntax.separator);
    } else if (deleteCount === current.length && !start) {
      written = values;
      texts = added;
      text = added.join(syntax.separator);
    } else {
      const stays = (index: number): boolean => index < start || index >= start + deleteCount;
      if (current !== written) texts = current.map((value, i) => (stays(i) ? syntax.serializeItem(value) : ''));
      // A copy, because the animated list still needs the old values for the items that this detaches.
      written = current.slice();
      written.splice(start, deleteCount, ...values);
      texts.splice(start, deleteCount, ...added);
      text = texts.join(syntax.separator);
    }
    writeAttribute(element, name, syntax, written, text);
  }

  return { get: () => cell.get(), splice, sizes: cell.sizes };
}
