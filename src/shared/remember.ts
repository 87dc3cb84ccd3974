/** `compute`, with its latest `capacity` results kept. It must be pure, so that remembering only saves time. */
export function remember<Key, Value>(capacity: number, compute: (key: Key) => Value): (key: Key) => Value {
  const kept = new Map<Key, Value>();
  return (key) => {
    let value = kept.get(key);
    if (value === undefined) {
      value = compute(key);
      if (kept.size >= capacity) kept.delete(kept.keys().next().value as Key);
      kept.set(key, value);
    }
    return value;
  };
}
