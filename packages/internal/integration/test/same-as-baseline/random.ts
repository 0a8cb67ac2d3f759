/** Choices that depend on the seed alone. */
export function randomOf(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  // Mulberry32.
  function next() {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  }
  const between = (least, most) => least + Math.floor(next() * (most - least + 1));
  const pick = (items) => items[between(0, items.length - 1)];
  const times = (least, most, make) => Array.from({ length: between(least, most) }, (_, index) => make(index));
  const favourites = new Map();
  return {
    between,
    pick,
    times,
    /** For half of the seeds, only a few of the items, and always the same. Rare things then meet more often. */
    narrowed(items, most) {
      if (!favourites.has(items)) favourites.set(items, next() < 0.5 ? items : times(2, most, () => pick(items)));
      return favourites.get(items);
    },
    chance: (share) => next() < share,
    /** Distinct items, and so perhaps fewer than were drawn. */
    some: (least, most, items) => [...new Set(times(least, most, () => pick(items)))],
    /** One of the names, each as likely as its weight. */
    weighted: (weights) => pick(Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name))),
    /** The options whose chance came up, from `{ name: [chance, value] }`. */
    options: (choices) =>
      Object.fromEntries(
        Object.entries(choices).flatMap(([name, [share, value]]) => (next() < share ? [[name, value]] : [])),
      ),
  };
}
