/**
 * A map that forgets what has not been used for a while. It holds two generations; when the newer is full,
 * the older is dropped. So it keeps at least `capacity` entries, and at most twice that.
 */
export class BoundedMap<Value> {
  private newer = new Map<string, Value>();
  private older: Map<string, Value> | undefined = undefined;
  private characters = 0;

  constructor(
    private readonly capacity: number,
    /** A generation is also full at this total length of its keys. */
    private readonly maxCharacters = capacity * 256,
  ) {}

  get(key: string): Value | undefined {
    return this.newer.get(key) ?? this.promote(key);
  }

  set(key: string, value: Value): Value {
    if (!this.newer.has(key)) {
      if (this.newer.size >= this.capacity || this.characters >= this.maxCharacters) {
        this.older = this.newer;
        this.newer = new Map();
        this.characters = 0;
      }
      this.characters += key.length;
    }
    this.newer.set(key, value);
    return value;
  }

  private promote(key: string): Value | undefined {
    const value = this.older?.get(key);
    return value === undefined ? undefined : this.set(key, value);
  }
}
