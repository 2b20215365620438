import type { ReactiveElement } from 'lit';
import { emitError } from '../shared/events.js';

/** Something to tell the person. */
export interface Notice {
  readonly messages: readonly string[];
  readonly isError: boolean;
  readonly retry?: () => void;
  readonly discard?: () => void;
}

/** What the view has to say, under its rows. */
export class Notices {
  current: Notice | null = null;
  #hasReported = false;

  constructor(private readonly host: ReactiveElement) {}

  show(notice: Notice | null): void {
    this.current = notice;
    this.host.requestUpdate();
  }

  /** Adds to the warnings that show. An error stays in front. */
  warn(message: string): void {
    const { messages = [], isError = false } = this.current ?? {};
    if (!messages.includes(message)) this.show({ ...this.current, messages: [...messages, message], isError });
  }

  /** For when another model is shown. */
  reset(): void {
    this.#hasReported = false;
    this.show(null);
  }

  /** Shows an error and fires `error`. */
  report(error: unknown, retry?: () => void): void {
    this.show({ messages: [emitError(this.host, error)], isError: true, retry });
  }

  /** Reports only the first error in painting a model, which every frame would meet again. Gives the message. */
  reportOnce(error: unknown): string {
    if (!this.#hasReported) queueMicrotask(() => this.report(error));
    this.#hasReported = true;
    return error instanceof Error ? error.message : String(error);
  }

  /** Runs what a person asked for, and reports what it throws. */
  attempt<Result>(action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }
}
