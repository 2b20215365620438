import { describeValue } from '../traits/index.js';

/** A selection that cannot be made, or a provider that cannot be used. */
export class SelectionError extends Error {
  override name = 'SelectionError';
}

/** A second provider with the id of one that is registered. */
export class IDConflictError extends SelectionError {
  override name = 'IDConflictError';

  constructor(readonly providerId: string) {
    super(`There is already a selection provider with the id ${describeValue(providerId)}.`);
  }
}

/** An id that no registered provider has. */
export class ProviderNotRegisteredError extends SelectionError {
  override name = 'ProviderNotRegisteredError';

  constructor(readonly providerId: string) {
    super(`No selection provider is registered with the id ${describeValue(providerId)}.`);
  }
}

/** A listener that was to be disconnected, and is not connected. */
export class ListenerNotConnectedError extends SelectionError {
  override name = 'ListenerNotConnectedError';

  constructor(readonly providerId: string) {
    super(`That listener is not connected to the selection of ${describeValue(providerId)}.`);
  }
}
