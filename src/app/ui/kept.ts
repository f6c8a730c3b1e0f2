/** Remakes a value only when one of its inputs is another. */
export function kept<Value>(): (inputs: unknown[], make: () => Value) => Value {
  let last: { inputs: unknown[]; value: Value } | undefined;
  return (inputs: unknown[], make: () => Value): Value => {
    if (!last || !same(inputs, last.inputs)) last = { inputs, value: make() };
    return last.value;
  };
}

export function same(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((value: unknown, k: number): boolean => Object.is(value, b[k]));
}
