import type { ReactiveController } from 'lit';
import {
  dataViewLabels,
  readTable,
  ReadTableError,
  type AbstractDataModel,
  type TableSource,
} from '../../data-view/index.js';
import { tell, type Host } from './host.js';
import type { Notices } from './notices.js';

/** Reads a file into the view. The latest request wins, and until it succeeds the view keeps what it had. */
export class Loading implements ReactiveController {
  /** From 0 to 1, or `null` when nothing is being read. */
  progress: number | null = null;
  #controller: AbortController | null = null;
  /** A URL to fetch as soon as the element is in a page. */
  #wanted: string | null = null;
  /** The URL being fetched. */
  #url: string | null = null;

  constructor(
    private readonly host: Host,
    private readonly notices: Notices,
    private readonly show: (model: AbstractDataModel) => void,
  ) {
    host.addController(this);
  }

  /** Whether a file has been asked for, and has neither come nor failed. */
  get isBusy(): boolean {
    return this.#wanted !== null || this.progress !== null;
  }

  hostUpdate(): void {
    const url = this.#wanted;
    if (url === null || !this.host.isConnected) return;
    void this.#read(
      url,
      (signal) => fetch(url, { signal }),
      () => this.request(url),
    );
    this.#url = url;
  }

  hostConnected(): void {
    if (this.#wanted !== null) this.host.requestUpdate();
  }

  hostDisconnected(): void {
    // Moving an element removes it for a moment, which is no reason to start again.
    queueMicrotask(() => {
      if (!this.host.isConnected && this.#url !== null) this.request(this.#url);
    });
  }

  /** Fetches at the next update, when `readOptions` has been set too. */
  request(url: string): void {
    this.abort();
    this.#wanted = url;
    this.host.requestUpdate();
  }

  read(source: TableSource): Promise<boolean> {
    return this.#read((source as Partial<File> | null)?.name ?? '', () => source);
  }

  abort(): void {
    this.#controller?.abort();
    this.#controller = this.#wanted = this.#url = this.progress = null;
    this.host.requestUpdate();
  }

  async #read(
    name: string,
    open: (signal: AbortSignal) => TableSource | Promise<TableSource>,
    retry?: () => void,
  ): Promise<boolean> {
    const { host, notices } = this;
    const options = host.readOptions;
    this.abort();
    const { signal } = (this.#controller = new AbortController());
    const warnings: string[] = [];
    this.progress = 0;
    notices.show(null);
    const onProgress = (fraction: number) => {
      options.onProgress?.(fraction);
      if (signal.aborted || fraction - (this.progress ?? 0) < 0.01) return;
      this.progress = fraction;
      host.requestUpdate();
    };
    const onWarning = (message: string) => {
      options.onWarning?.(message);
      warnings.push(message);
    };
    try {
      const dataModel = await readTable(await open(signal), { ...options, signal, onProgress, onWarning });
      if (signal.aborted) return false;
      this.abort();
      this.show(dataModel);
      if (warnings.length > 0) notices.show({ messages: warnings, isError: false });
      await host.updateComplete;
      tell(host, 'load', { dataModel, warnings }, { bubbles: false });
      return true;
    } catch (cause) {
      if (signal.aborted) return false;
      this.abort();
      const named =
        name &&
        cause instanceof Error &&
        new ReadTableError(dataViewLabels.fetchFailed(name, cause.message), { cause });
      notices.report(named || cause, retry);
      return false;
    }
  }
}
