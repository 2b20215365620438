/** How many slots a text may be in. */
const PROBES = 4;
/** How many characters at each end of a text decide its slot. */
const HASHED = 12;

/**
 * Remembers a value for each of some texts, and may forget any. A `Map` takes several times as long to look up a string
 * that it has never seen, as every cell of a file is.
 */
export class Repeats {
  /** How many have been set. */
  count = 0;
  #texts = Array<string>(16).fill('');
  #values = Array<unknown>(16);
  /** Where the text that was last looked for belongs. */
  #slot = 0;

  /** @param text Not empty. */
  get(text: string): unknown {
    const { length } = text;
    const texts = this.#texts;
    let hash = length;
    for (let at = 0; at < length; at++) {
      if (at === HASHED) at = Math.max(at, length - HASHED);
      hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e37_79b1);
    }
    hash >>>= 14;
    for (let probe = 0; probe < PROBES; probe++) {
      const slot = (this.#slot = (hash + probe) & (texts.length - 1));
      if (texts[slot] === text) return this.#values[slot];
      if (texts[slot] === '') break;
    }
    return undefined;
  }

  set(text: string, value: unknown): void {
    const [texts, values] = [this.#texts, this.#values];
    if (++this.count * 4 > texts.length) {
      [this.#texts, this.#values] = [Array<string>(4 * texts.length).fill(''), Array<unknown>(4 * texts.length)];
      for (const [slot, each] of texts.entries()) if (each !== '') this.#put(each, values[slot]);
    }
    this.#put(text, value);
  }

  #put(text: string, value: unknown): void {
    this.get(text);
    this.#texts[this.#slot] = text;
    this.#values[this.#slot] = value;
  }
}
