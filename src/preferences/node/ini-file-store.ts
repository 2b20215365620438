import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { decodeIni, type PreferencesLoadOptions } from '../decode.js';
import { PreferencesError, PreferencesStoreError } from '../errors.js';
import { parseIni, valuesOf, type IniFile } from '../ini-parser.js';
import { editIni } from '../ini-writer.js';
import type { PreferenceChanges, PreferencesStore } from '../store.js';

/** Gives `undefined` where there is no such file. */
function ifPresent<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** A reader sees the old file or the new one, never a part. A link stays a link, and permissions are kept. */
function replaceFile(path: string, text: string): void {
  const target = ifPresent(() => fs.realpathSync(path)) ?? path;
  const mode = ifPresent(() => fs.statSync(target).mode);
  // Renaming would go round a file that is read-only.
  if (mode !== undefined) fs.accessSync(target, fs.constants.W_OK);
  const temporary = `${target}.${randomUUID()}.tmp`;
  fs.mkdirSync(dirname(target), { recursive: true });
  try {
    fs.writeFileSync(temporary, text, { mode, flush: true });
    if (mode !== undefined) fs.chmodSync(temporary, mode);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/**
 * Keeps preferences in an INI file. A save reads the file again and edits only the lines that changed,
 * so comments and another program's keys stay. It writes UTF-8.
 */
export class IniFileStore implements PreferencesStore {
  /** The absolute path of the file. */
  readonly path: string;
  readonly #options: PreferencesLoadOptions;
  /** What to build on if the file becomes unreadable. */
  #lastGood = parseIni('');

  constructor(path: string | URL, options: PreferencesLoadOptions = {}) {
    this.path = path instanceof URL ? fileURLToPath(path) : resolve(path);
    this.#options = options;
  }

  read(): ReadonlyMap<string, string> {
    const warn = this.#options.onWarning ?? console.warn;
    try {
      return valuesOf((this.#lastGood = this.#parse(warn, warn)));
    } catch (cause) {
      throw new PreferencesStoreError(`The preferences in ${this.path} cannot be read.`, cause);
    }
  }

  write(changes: PreferenceChanges): void {
    try {
      let file = this.#lastGood;
      try {
        // A guessed encoding may be wrong, and then the original bytes are the only good ones.
        file = this.#parse(() => this.#keepCopy());
      } catch (error) {
        if (!(error instanceof PreferencesError)) throw error;
        this.#keepCopy();
      }
      const text = editIni(file, changes);
      // The mark outranks the encoding option, which describes the file as it was.
      replaceFile(this.path, this.#options.encoding ? `\uFEFF${text}` : text);
      this.#lastGood = parseIni(text);
    } catch (cause) {
      throw new PreferencesStoreError(`Preferences were not saved to ${this.path}.`, cause);
    }
  }

  #parse(onGuess: (message: string) => void, onCut?: (message: string) => void): IniFile {
    const bytes = ifPresent(() => fs.readFileSync(this.path));
    return parseIni(decodeIni(bytes ?? '', { ...this.#options, onWarning: onGuess }), onCut);
  }

  #keepCopy(): void {
    let count = 1;
    while (fs.existsSync(`${this.path}.${count}.bak`)) count++;
    fs.copyFileSync(this.path, `${this.path}.${count}.bak`, fs.constants.COPYFILE_EXCL);
  }
}
