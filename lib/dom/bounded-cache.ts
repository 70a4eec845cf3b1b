/** Remembers the results for the last `capacity` keys. */
export function boundedCache<V>(capacity: number): (key: string, compute: () => V) => V {
  const values = new Map<string, V>();
  return (key, compute) => {
    if (values.has(key)) return values.get(key)!;
    if (values.size >= capacity) values.delete(values.keys().next().value!);
    const value = compute();
    values.set(key, value);
    return value;
  };
}
