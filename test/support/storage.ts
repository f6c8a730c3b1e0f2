/** A `localStorage` for Node, which counts its writes and holds at most `quota` characters. */
export class MemoryStorage {
  readonly items: Map<string, string>;
  quota = Infinity;
  writes = 0;

  constructor(items: Record<string, string> = {}) {
    this.items = new Map(Object.entries(items));
  }

  get length(): number {
    return this.items.size;
  }

  key(index: number): string | null {
    return [...this.items.keys()][index] ?? null;
  }

  getItem(key: string): string | null {
    return this.items.get(key) ?? null;
  }

  setItem(key: string, text: string): void {
    const size = [...new Map(this.items).set(key, text)].flat().join("").length;
    if (size > this.quota) throw new DOMException("The quota has been exceeded.", "QuotaExceededError");
    this.items.set(key, text);
    this.writes++;
  }

  removeItem(key: string): void {
    this.items.delete(key);
  }
}
