import { recent } from "../math/recent.ts";

/** A hand goes to and fro, over some tens of places at which a complex path starts. */
const LASTING = 32;

/** Keeps work from one scene for the next. What two generations in a row have not used is let go. */
export class Cache {
  private readonly latest: (key: string, build: () => unknown) => unknown = recent(LASTING);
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

  /** For what is costly and small: the latest few are kept however old they are. */
  lasting<Value>(key: string, build: () => Value): Value {
    return this.get(key, () => this.latest(key, build) as Value);
  }

  nextGeneration(): void {
    this.previous = this.current;
    this.current = new Map();
  }
}
