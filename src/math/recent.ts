/** Remembers the results for the last few keys: a drag asks for the same formula or metric every frame. */
export function recent<Value>(size: number): (key: string, build: () => Value) => Value {
  const kept = new Map<string, Value>();
  return (key: string, build: () => Value): Value => {
    const value = kept.has(key) ? (kept.get(key) as Value) : build();
    kept.delete(key);
    kept.set(key, value);
    if (kept.size > size) kept.delete(kept.keys().next().value as string);
    return value;
  };
}
