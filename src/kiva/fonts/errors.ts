/** A font file that cannot be read, or is not a font. */
export class FontFileError extends Error {
  override name = 'FontFileError';

  constructor(
    readonly file: string,
    reason: string,
    options?: ErrorOptions,
  ) {
    super(`Cannot use ${JSON.stringify(file)}: ${reason}`, options);
  }
}

/** A query that no font answers. */
export class FontNotFoundError extends Error {
  override name = 'FontNotFoundError';
}

const MOST_NAMED = 40;

/** Text that no available font can draw. */
export class MissingGlyphError extends Error {
  override name = 'MissingGlyphError';
  /** Each character once, in the order met. */
  readonly characters: readonly string[];

  constructor(characters: Iterable<string>) {
    const all = [...new Set(characters)];
    const codeOf = (character: string) => (character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
    const named = all.slice(0, MOST_NAMED).map((character) => `"${character}" (U+${codeOf(character)})`);
    const more = all.length > MOST_NAMED ? ` and ${all.length - MOST_NAMED} more` : '';
    super(`No font has ${named.join(', ')}${more}. Register one that does with defaultFontManager().register().`);
    this.characters = all;
  }
}

/** Gives the result of `action`, and turns whatever goes wrong into a `FontFileError`. */
export async function withFile<Result>(file: string, action: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await action();
  } catch (cause) {
    if (cause instanceof FontFileError) throw cause;
    throw new FontFileError(file, cause instanceof Error ? cause.message : String(cause), { cause });
  }
}

/** The same for reading glyphs. They are read only when used, so a file that opened well may still be damaged. */
export function withGlyphsOf<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (cause) {
    throw new FontFileError(file, `its glyphs are damaged (${(cause as Error).message}).`, { cause });
  }
}
