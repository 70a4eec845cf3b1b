// A table is laid out anew when one of its rows changes. This spares the other rows.
import { isSameList } from '../../dom/lists.js';

/** Gives a store for one result of each row, which holds while the row's `inputs` are the same. */
export function perRow<V>(): (row: object, inputs: readonly unknown[], compute: () => V) => V {
  const results = new WeakMap<object, { inputs: readonly unknown[]; value: V }>();
  return (row, inputs, compute) => {
    const last = results.get(row);
    if (last && isSameList(last.inputs, inputs)) return last.value;
    const value = compute();
    results.set(row, { inputs, value });
    return value;
  };
}
