/** Turns offsets in a text into lines. It looks for the line ends only once it is asked. */
export class Lines {
  readonly #text: string;
  #known: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  get #starts(): readonly number[] {
    if (!this.#known) {
      this.#known = [0];
      for (const end = /\r\n?|\n/g; end.test(this.#text); ) this.#known.push(end.lastIndex);
    }
    return this.#known;
  }

  /** Counted from 1. */
  lineAt(offset: number): number {
    const starts = this.#starts;
    let low = 0;
    for (let high = starts.length; low < high; ) {
      const middle = (low + high) >>> 1;
      if ((starts[middle] as number) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  startOf(line: number): number {
    return this.#starts[line - 1] ?? this.#text.length;
  }
}
