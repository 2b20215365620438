import type { ReactiveController, ReactiveControllerHost } from 'lit';

type Stop = () => void;

/**
 * Keeps subscriptions only while the host is connected, so that a long-lived model never keeps a
 * removed element alive.
 */
export class ObserveController implements ReactiveController {
  #stops: readonly Stop[] | null = null;

  /** @param subscribe Subscribes to whatever the host shows now, and gives the functions that stop it. */
  constructor(
    host: ReactiveControllerHost,
    private readonly subscribe: () => readonly Stop[],
  ) {
    host.addController(this);
  }

  /** Call this when the host is given another model. */
  refresh(): void {
    if (!this.#stops) return;
    this.hostDisconnected();
    this.hostConnected();
  }

  hostConnected(): void {
    this.#stops ??= this.subscribe();
  }

  hostDisconnected(): void {
    for (const stop of this.#stops ?? []) stop();
    this.#stops = null;
  }
}
