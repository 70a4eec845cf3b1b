// Every list interface. https://svgwg.org/svg2-draft/types.html#ListInterfaces
import { PlatformObject } from '../bindings/platform-object.js';
import { Failure } from '../dom/failure.js';
import type { UnitSizes } from '../syntax/units.js';
import { FreeCell, readOnlyFailure, type Cell, type LiveValue } from './cell.js';

/** Where a list's values live. */
export interface ListStore<T> {
  get(): readonly T[];
  /** Absent from a read-only store. `current` is what `get` has just given. */
  splice?(current: readonly T[], start: number, deleteCount: number, values: T[]): void;
  readonly sizes?: UnitSizes;
}

/** How a list's items stand to its values. */
export interface ItemType<T, Item> {
  create(cell: Cell<T>): Item;
  valueOf(item: Item): T;
  /** Moves a free item into the cell, and says whether it was free. Absent where items are primitives. */
  attach?(item: Item, cell: Cell<T>): boolean;
  detach?(item: Item, cell: FreeCell<T>): void;
}

export function liveItems<T, Item extends LiveValue<T>>(create: (cell: Cell<T>) => Item): ItemType<T, Item> {
  return {
    create,
    valueOf: (item) => item.cell.get(),
    attach(item, cell) {
      const free = item.cell instanceof FreeCell;
      if (free) item.cell = cell;
      return free;
    },
    detach: (item, cell) => (item.cell = cell),
  };
}

/** An item that has been handed out, and its place in the list. */
interface Entry<T, Item> {
  index: number;
  item?: Item;
  /** Takes over when the item leaves the list. */
  detached?: FreeCell<T>;
}

export class List<T, Item> extends PlatformObject {
  private values: readonly T[] = [];
  private readonly entries: (Entry<T, Item> | undefined)[] = [];

  constructor(
    readonly interfaceName: string,
    private readonly store: ListStore<T>,
    private readonly type: ItemType<T, Item>,
  ) {
    super();
  }

  get length(): number {
    return this.synchronize().length;
  }

  get numberOfItems(): number {
    return this.length;
  }

  clear(): void {
    this.splice(0, this.editableValues().length, []);
  }

  initialize(newItem: Item): Item {
    return this.put(newItem, 0, this.editableValues().length);
  }

  getItem(index: number): Item {
    this.checkIndex(index, this.synchronize());
    const entry = (this.entries[index] ??= { index });
    if (!this.type.attach) return this.type.create(this.cellOf(entry));
    return (entry.item ??= this.type.create(this.cellOf(entry)));
  }

  insertItemBefore(newItem: Item, index: number): Item {
    return this.put(newItem, Math.min(index, this.editableValues().length), 0);
  }

  replaceItem(newItem: Item, index: number): Item {
    this.checkIndex(index, this.editableValues());
    return this.put(newItem, index, 1);
  }

  removeItem(index: number): Item {
    this.editableValues();
    const item = this.getItem(index);
    this.splice(index, 1, []);
    return item;
  }

  appendItem(newItem: Item): Item {
    return this.insertItemBefore(newItem, Infinity);
  }

  /** Every change starts here, so that a read-only list refuses before anything else is checked. */
  protected editableValues(): readonly T[] {
    if (!this.store.splice) throw readOnlyFailure();
    return this.synchronize();
  }

  /** After an edit to the attribute, items keep their places and show the new values. Those past the end detach. */
  private synchronize(): readonly T[] {
    const values = this.store.get();
    if (this.entries.length > values.length) this.detach(this.entries.splice(values.length));
    return (this.values = values);
  }

  private checkIndex(index: number, { length }: readonly T[]): void {
    if (index < length) return;
    throw new Failure('IndexSizeError', `The index provided (${index}) is not less than the length (${length}).`);
  }

  /** An item that belongs to anything else is copied. */
  protected put(item: Item, index: number, deleteCount: number): Item {
    const value = this.type.valueOf(item);
    const entry: Entry<T, Item> = { index };
    if (this.type.attach?.(item, this.cellOf(entry))) entry.item = item;
    this.splice(index, deleteCount, [value], entry);
    return entry.item ?? this.getItem(index);
  }

  private splice(start: number, deleteCount: number, values: T[], ...added: Entry<T, Item>[]): void {
    const { entries } = this;
    if (entries.length < start) entries.length = start;
    this.detach(entries.splice(start, deleteCount, ...added));
    for (let index = start; index < entries.length; index++) {
      const entry = entries[index];
      if (entry) entry.index = index;
    }
    this.store.splice!(this.values, start, deleteCount, values);
    this.synchronize();
  }

  private detach(entries: (Entry<T, Item> | undefined)[]): void {
    for (const entry of entries) {
      if (!entry?.item) continue;
      entry.detached = new FreeCell(this.values[entry.index]);
      this.type.detach!(entry.item, entry.detached);
    }
  }

  private cellOf(entry: Entry<T, Item>): Cell<T> {
    const get = (): T => {
      const values = this.synchronize();
      return entry.detached ? entry.detached.get() : values[entry.index];
    };
    const set = (value: T): void => {
      this.synchronize();
      if (entry.detached) return entry.detached.set(value);
      this.store.splice!(this.values, entry.index, 1, [value]);
      this.synchronize();
    };
    return { get, set: this.store.splice && set, sizes: this.store.sizes };
  }
}
