import { PlatformObject } from '../bindings/platform-object.js';
import { Failure } from '../dom/failure.js';
import type { UnitSizes } from '../syntax/units.js';

/** Where a plain value lives: in an attribute, in a list, in part of another value, or by itself. */
export interface Cell<T> {
  get(): T;
  /** Absent from a read-only cell. Call `write`, which checks that. */
  set?(value: T): void;
  /** What relative lengths in this place refer to. */
  readonly sizes?: UnitSizes;
}

export const readOnlyFailure = (): Failure => new Failure('NoModificationAllowedError', 'This object is read-only.');

export function write<T>(cell: Cell<T>, change: (value: T) => T): void {
  if (!cell.set) throw readOnlyFailure();
  cell.set(change(cell.get()));
}

/** The cell of an object that belongs to nothing. */
export class FreeCell<T> implements Cell<T> {
  constructor(private value: T) {}

  get(): T {
    return this.value;
  }

  set(value: T): void {
    this.value = value;
  }
}

/** A view of another cell's value, read-only if that cell is. */
export function derivedCell<T, U>(cell: Cell<T>, view: (whole: T) => U, merge: (part: U, whole: T) => T): Cell<U> {
  return {
    get: () => view(cell.get()),
    set: cell.set && ((part) => write(cell, (whole) => merge(part, whole))),
    sizes: cell.sizes,
  };
}

/** An object that shows the value in a cell. A list attaches it or detaches it by changing the cell. */
export abstract class LiveValue<T> extends PlatformObject {
  constructor(public cell: Cell<T>) {
    super();
  }
}

/** Gives the class an accessor for each of these fields of its value. The class declares their types. */
export function exposeFields<T>(type: { prototype: LiveValue<T> }, fields: readonly (keyof T & string)[]): void {
  for (const field of fields) {
    Object.defineProperty(type.prototype, field, {
      get(this: LiveValue<T>): unknown {
        return this.cell.get()[field];
      },
      set(this: LiveValue<T>, value: unknown): void {
        write(this.cell, (whole) => ({ ...whole, [field]: value }));
      },
    });
  }
}
