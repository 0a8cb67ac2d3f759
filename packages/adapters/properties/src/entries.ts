const [KEY_START, KEY_END, VALUE_START, VALUE_END, LINE, HASH, FIELDS] = [0, 1, 2, 3, 4, 5, 6];

// Random, so that no file can be made of keys that all collide.
const SEED = (Math.random() * 2 ** 32) | 0;

function hashOf(text: string, start: number, end: number): number {
  let hash = SEED;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at) ^ (hash >>> 15), 0x01000193);
  return hash;
}

/**
 * A hash table of entries that stay where they are in the file's text. A `Map` needs two new strings for each entry,
 * which takes twice the time and memory, though a program reads few of them.
 */
export class Entries {
  /** The text in which each entry stands: the file's, or one of its own if it had escapes. */
  readonly #texts: string[] = [];
  #fields = new Int32Array(16 * FIELDS);
  /** Each holds the index of an entry plus one, or zero. At most half are taken. */
  #slots = new Int32Array(32);
  #keys: readonly string[] | undefined;

  /** Adds an entry, or replaces the one of that key. Says whether the key is new. */
  set(text: string, keyStart: number, keyEnd: number, valueStart: number, valueEnd: number, line: number): boolean {
    if (this.#texts.length * 2 === this.#slots.length) this.#grow();
    const hash = hashOf(text, keyStart, keyEnd);
    const slot = this.#slotOf(hash, text, keyStart, keyEnd);
    const isNew = this.#slots[slot] === 0;
    if (isNew) this.#slots[slot] = this.#texts.length + 1;
    const index = this.#indexIn(slot);
    const [fields, at] = [this.#fields, index * FIELDS];
    this.#texts[index] = text;
    fields[at + KEY_START] = keyStart;
    fields[at + KEY_END] = keyEnd;
    fields[at + VALUE_START] = valueStart;
    fields[at + VALUE_END] = valueEnd;
    fields[at + LINE] = line;
    fields[at + HASH] = hash;
    return isNew;
  }

  get(key: string): { readonly value: string; readonly line: number } | undefined {
    const index = this.#indexIn(this.#slotOf(hashOf(key, 0, key.length), key, 0, key.length));
    return index < 0 ? undefined : { value: this.#span(index, VALUE_START, VALUE_END), line: this.#field(index, LINE) };
  }

  /** Always the same array, so it is not to be asked for before the last entry is set. */
  keys(): readonly string[] {
    this.#keys ??= Object.freeze(this.#texts.map((_, index) => this.#span(index, KEY_START, KEY_END)));
    return this.#keys;
  }

  /** The slot that holds this key, or else the free one where it belongs. */
  #slotOf(hash: number, text: string, start: number, end: number): number {
    const mask = this.#slots.length - 1;
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const index = this.#indexIn(slot);
      if (index < 0) return slot;
      if (this.#field(index, HASH) === hash && this.#span(index, KEY_START, KEY_END) === text.slice(start, end)) {
        return slot;
      }
    }
  }

  #grow(): void {
    const fields = new Int32Array(this.#fields.length * 2);
    fields.set(this.#fields);
    const slots = new Int32Array(this.#slots.length * 2);
    for (let index = 0; index < this.#texts.length; index++) {
      let slot = this.#field(index, HASH) & (slots.length - 1);
      while (slots[slot]) slot = (slot + 1) & (slots.length - 1);
      slots[slot] = index + 1;
    }
    this.#fields = fields;
    this.#slots = slots;
  }

  #indexIn(slot: number): number {
    return (this.#slots[slot] ?? 0) - 1;
  }

  #field(index: number, field: number): number {
    return this.#fields[index * FIELDS + field] ?? 0;
  }

  #span(index: number, start: number, end: number): string {
    return this.#texts[index]?.slice(this.#field(index, start), this.#field(index, end)) ?? "";
  }
}
