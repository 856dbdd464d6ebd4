/** A seeded source of choices, so that a failure can be drawn again. */
export class Random {
  #state;

  constructor(seed) {
    this.#state = Math.imul(seed + 1, 0x85ebca6b);
  }

  /** From 0 up to 1: a Weyl sequence through MurmurHash3's finalizer. */
  fraction() {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  chance(probability) {
    return this.fraction() < probability;
  }

  /** Both ends are included. */
  integer(min, max) {
    return min + Math.floor(this.fraction() * (max - min + 1));
  }

  pick(items) {
    return items[this.integer(0, items.length - 1)];
  }

  weighted(items, weightOf) {
    const weights = items.map(weightOf);
    let rest = this.fraction() * weights.reduce((sum, weight) => sum + weight, 0);
    return items.find((_, index) => (rest -= weights[index]) < 0) ?? items.at(-1);
  }

  shuffled(items) {
    const rest = [...items];
    return items.map(() => rest.splice(this.integer(0, rest.length - 1), 1)[0]);
  }
}
