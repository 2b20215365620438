import { reportUncaught } from '../traits/index.js';

type Check = () => boolean | Promise<boolean>;

/** What an observer of `opening`, `closing` or `exiting` is given. */
export class VetoableEvent {
  /** Set it to stop what is about to happen. */
  veto = false;
  readonly #checks: Check[] = [];

  /** Puts a question off until no observer has vetoed. An answer of false vetoes, and so does an error. */
  ask(check: Check): void {
    this.#checks.push(check);
  }

  /**
   * Asks the questions in turn, and calls `action` if nothing vetoes: at once, unless an answer has to be waited for.
   * @internal
   */
  async unlessVetoed(action?: () => unknown): Promise<boolean> {
    for (const check of this.#checks) {
      if (this.veto) break;
      try {
        const answer = check();
        if (!(typeof answer === 'boolean' ? answer : await answer)) return false;
      } catch (error) {
        reportUncaught(error);
        return false;
      }
    }
    if (this.veto) return false;
    await action?.();
    return true;
  }
}

/** Fires an event with `fire`, and does `action` unless it is vetoed. */
export function unlessVetoed(fire: (event: VetoableEvent) => void, action?: () => unknown): Promise<boolean> {
  const event = new VetoableEvent();
  fire(event);
  return event.unlessVetoed(action);
}
