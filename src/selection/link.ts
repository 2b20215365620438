import { reportUncaught } from '../traits/index.js';
import type { SelectionProvider } from './provider.js';

function isSameSet(a: readonly unknown[], b: readonly unknown[]): boolean {
  const set = new Set(a);
  return set.size === new Set(b).size && b.every((item) => set.has(item));
}

/**
 * One selection, of which each provider shows what it can. A provider tells of a selection that it was given as of any
 * other, at once or later, and passing that on would cut the selection down to what all of them have. So the link
 * remembers what each one took, and only something else is news.
 */
export class Link {
  #items: readonly unknown[] = [];
  readonly #taken = new Map<SelectionProvider, readonly unknown[]>();
  /** The provider that is being given the selection. */
  #receiver: SelectionProvider | null = null;

  /** Adds a provider, until the returned function is called. If nothing is selected yet, its selection is taken. */
  join(provider: SelectionProvider): () => void {
    this.#taken.set(provider, []);
    if (this.#items.length > 0) this.#give(provider);
    else this.#hear(provider);
    const stops = [
      provider.observe('selection', () => this.#hear(provider)),
      provider.observeItems?.(() => {
        if (provider.getSelection().items.length < this.#items.length) this.#give(provider);
      }),
    ];
    return () => {
      for (const stop of stops) stop?.();
      this.#taken.delete(provider);
    };
  }

  #hear(source: SelectionProvider): void {
    if (source === this.#receiver) return;
    const items = [...source.getSelection().items];
    if (isSameSet(items, this.#taken.get(source) ?? [])) return;
    this.#taken.set(source, (this.#items = items));
    // A listener may select something else on the way, and that has then reached them all.
    for (const provider of this.#taken.keys()) if (provider !== source && this.#items === items) this.#give(provider);
  }

  #give(provider: SelectionProvider): void {
    const outer = this.#receiver;
    this.#receiver = provider;
    try {
      provider.setSelection(this.#items, { ignoreMissing: true });
      if (this.#taken.has(provider)) this.#taken.set(provider, [...provider.getSelection().items]);
    } catch (error) {
      reportUncaught(error);
    } finally {
      this.#receiver = outer;
    }
  }
}
