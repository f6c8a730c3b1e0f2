/** Keeps work from one scene for the next. What two generations in a row have not used is let go. */
export class Cache {
  private current: Map<string, unknown> = new Map();
  private previous: Map<string, unknown> = new Map();

  get<Value>(key: string, build: () => Value): Value {
    let value = this.current.get(key) as Value | undefined;
    if (value === undefined) {
      value = (this.previous.get(key) as Value | undefined) ?? build();
      this.current.set(key, value);
    }
    return value;
  }

  nextGeneration(): void {
    this.previous = this.current;
    this.current = new Map();
  }
}
