/** A path, a value or a scope that preferences do not accept. */
export class PreferencesError extends Error {
  override name = 'PreferencesError';
}

/** Text that is not a preferences file. */
export class PreferencesParseError extends PreferencesError {
  override name = 'PreferencesParseError';

  /** @param line The line at fault, counted from 1. */
  constructor(
    readonly line: number,
    problem: string,
  ) {
    super(`Line ${line}: ${problem}`);
  }
}

/** A store that is full, blocked or holds something unreadable. */
export class PreferencesStoreError extends PreferencesError {
  override name = 'PreferencesStoreError';

  constructor(message: string, cause?: unknown) {
    super(cause instanceof Error ? `${message} ${cause.message}` : message, { cause });
  }
}
