import type { RowState } from '../abstract-data-model.js';

export const toError = (error: unknown) => (error instanceof Error ? error : new Error(String(error)));

/** Numbered pages of records: those being fetched, those that came, and those that failed. */
export class PageCache {
  /** The least recently wanted is first. */
  readonly #settled = new Map<number, readonly unknown[] | Error>();
  readonly #pending = new Map<number, { readonly controller: AbortController; readonly done: Promise<void> }>();

  constructor(
    private readonly fetch: (page: number, signal: AbortSignal) => Promise<readonly unknown[]>,
    private readonly onSettled: (page: number) => void,
  ) {}

  rowsOf(page: number): readonly unknown[] | undefined {
    const entry = this.#settled.get(page);
    return entry instanceof Error ? undefined : entry;
  }

  loaded(): [page: number, rows: readonly unknown[]][] {
    return [...this.#settled].filter((entry): entry is [number, unknown[]] => !(entry[1] instanceof Error));
  }

  stateOf(page: number): RowState {
    const entry = this.#settled.get(page);
    return entry instanceof Error ? entry : entry ? 'ready' : 'loading';
  }

  /** Fetches the wanted pages that are missing, aborts every other request, and drops what is over `limit`. */
  want(pages: ReadonlySet<number>, limit: number): void {
    for (const [page, { controller }] of this.#pending) {
      if (pages.has(page)) continue;
      this.#pending.delete(page);
      // Any rows that it has were about to be replaced.
      this.forget(page);
      controller.abort();
    }
    for (const page of pages) {
      const entry = this.#settled.get(page);
      this.#settled.delete(page);
      if (entry) this.#settled.set(page, entry);
      else if (!this.#pending.has(page)) this.#request(page);
    }
    for (const page of this.#settled.keys()) {
      if (this.#settled.size <= limit || pages.has(page)) break;
      this.#settled.delete(page);
    }
  }

  /** Waits until no request is under way. */
  async settled(): Promise<void> {
    while (this.#pending.size > 0) await Promise.race(Array.from(this.#pending.values(), ({ done }) => done));
  }

  forget(page: number): void {
    this.#settled.delete(page);
  }

  forgetFailures(): void {
    for (const [page, entry] of this.#settled) if (entry instanceof Error) this.forget(page);
  }

  /** Whether a page that shows is being fetched again. */
  get isRenewing(): boolean {
    return [...this.#pending.keys()].some((page) => this.#settled.has(page));
  }

  /** Fetches some pages again, whose rows stay until they come, and forgets the others. */
  renew(pages: ReadonlySet<number>): void {
    for (const { controller } of this.#pending.values()) controller.abort();
    this.#pending.clear();
    for (const page of this.#settled.keys()) if (!pages.has(page)) this.forget(page);
    for (const page of pages) this.#request(page);
  }

  clear(): void {
    this.want(new Set(), 0);
  }

  #request(page: number): void {
    const controller = new AbortController();
    const { signal } = controller;
    const aborted = new Promise<void>((resolve) => signal.addEventListener('abort', () => resolve()));
    const fetched = this.fetch(page, signal)
      .catch(toError)
      .then((entry) => {
        if (signal.aborted) return;
        this.#pending.delete(page);
        this.#settled.set(page, entry);
        this.onSettled(page);
      });
    this.#pending.set(page, { controller, done: Promise.race([fetched, aborted]) });
  }
}
