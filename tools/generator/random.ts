// biome-ignore-all lint/style/noNonNullAssertion: every index here comes from the length of the list that it is used on.

/** Numbers from 0 up to 1. */
export type Random = () => number;

/** Marsaglia's xorshift: the same numbers for the same seed, on any machine. */
export function seededRandom(seed: number): Random {
  // Neighbouring seeds would otherwise begin alike, and a state of zero never changes.
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Both ends included. */
export function integerBetween(random: Random, low: number, high: number): number {
  return low + Math.floor(random() * (high - low + 1));
}

export function pick<Item>(random: Random, items: readonly Item[]): Item {
  return items[integerBetween(random, 0, items.length - 1)]!;
}
