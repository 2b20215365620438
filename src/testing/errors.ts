const listed = (names: readonly string[]) => names.join(', ') || 'nothing';

/** No registry knows how to perform or inspect this on the target. */
export class InteractionNotSupported extends Error {
  override name = 'InteractionNotSupported';

  constructor(
    target: string,
    interaction: string,
    /** The names of the interactions and queries that would have worked. */
    readonly supported: readonly string[],
  ) {
    super(`${interaction} is not supported on ${target}. It supports ${listed(supported)}.`);
  }
}

/** No registry knows how to find this kind of location in the target. */
export class LocationNotSupported extends Error {
  override name = 'LocationNotSupported';

  constructor(
    target: string,
    location: string,
    /** The names of the locations that would have worked. */
    readonly supported: readonly string[],
  ) {
    super(`${location} cannot be located in ${target}. It supports ${listed(supported)}.`);
  }
}

/** The kind of location is supported, but there is nothing at it. */
export class TargetNotFound extends Error {
  override name = 'TargetNotFound';
}

/** A wrapper's target was asked for at once, but the way to it has to wait. */
export class TargetNotReady extends TargetNotFound {}

const REMEDIES = {
  disabled: 'Enable it first.',
  hidden: 'Show it first.',
  covered: 'Move or close what covers it first.',
  inert: 'Close the dialog, or remove `inert`, first.',
};

/** A person could not have used the target, so the tester did not. */
export class Disabled extends Error {
  override name = 'Disabled';

  constructor(
    target: string,
    readonly reason: 'disabled' | 'hidden' | 'covered' | 'inert',
    cause: string,
  ) {
    super(`Cannot use ${target}, which is ${reason}: ${cause}. ${REMEDIES[reason]}`);
  }
}

/** What was waited for did not happen in time. */
export class WaitTimeout extends Error {
  override name = 'WaitTimeout';

  constructor(what: string, timeout: number) {
    super(`Gave up after ${timeout} ms of waiting for ${what}.`);
  }
}

/** One of the kit's assertions does not hold. */
export class GuiAssertionError extends Error {
  override name = 'GuiAssertionError';
}

/** Throws one error as it is, and several together. */
export function throwAll(errors: readonly unknown[]): void {
  if (errors.length === 1) throw errors[0];
  if (errors.length > 1) throw new AggregateError(errors, `${errors.length} errors: ${errors.map(String).join('; ')}`);
}
