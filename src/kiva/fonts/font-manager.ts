import { describeValue, Font, type FontLike } from '../../traits/index.js';
import { localPath, nameOf } from '../file-source.js';
import type { CompiledPath } from '../paths/compiled-path.js';
import { scriptOfLanguage } from './coverage.js';
import { FontNotFoundError, withFile } from './errors.js';
import { loadFontParser } from './face.js';
import type { Bytes } from './font-container.js';
import { makeEntry, type FontEntry, type FontEntryOptions } from './font-entry.js';
import { announceFonts, fontHooks, platformFonts } from './font-events.js';
import { byScore, facesOfFamilies, scoreOf, wantedOf, type FontQuery, type Wanted } from './font-match.js';
import { scanFolders, scanLocal, systemFolders, type FontScan } from './font-scan.js';
import { readSource, UNNAMED, type FontSource } from './font-source.js';
import { backingOf, familyList, isRegistered, reachedAs, usableFonts } from './font-store.js';
import { keepFace, readFaces } from './load-face.js';
import { cleanText } from './measure.js';
import { measureWithFaces, outlineWithFaces } from './typeset.js';

/** The options of `findfont`. */
export interface FindFontOptions {
  /** Looks only at files in this folder or under it. */
  readonly directory?: string | URL;
  /** Looks only at fonts that cover this language: a tag such as `'ja'`, or a name such as `'Japanese'`. */
  readonly language?: string;
  /** A face that scores more than this does not match. The default, 10, lets any scalable face of the family through. */
  readonly threshold?: number;
  /** With `false`, a query that nothing matches throws a `FontNotFoundError`. */
  readonly fallbackToDefault?: boolean;
}

/** The options of a scan of folders. */
export interface FontScanOptions {
  /** Where to keep what was read, so that the next scan opens only the files that changed. `null` keeps nothing. */
  readonly cacheFile?: string | URL | null;
}

/** What to call a font in place of what its file says. */
export type RegisterFontOptions = Partial<Pick<FontEntryOptions, 'family' | 'weight' | 'style' | 'stretch'>>;

const MOST_QUERIES = 1000;

/** What the page or the worker was given for each registered entry. */
const fontFaces = new WeakMap<FontEntry, FontFace[]>();

async function loadFontFaces(entry: FontEntry, bytes: Bytes): Promise<void> {
  if (!platformFonts()) return;
  const { family, preferredFamily, style, stretch, weightRange } = entry;
  const descriptors = { style, stretch, weight: [...new Set(weightRange)].join(' ') };
  const names = [...new Set([family, preferredFamily])];
  fontFaces.set(entry, await Promise.all(names.map((name) => new FontFace(name, bytes, descriptors).load())));
}

function usableFontsChanged(): void {
  const hasFonts = usableFonts.size > 0;
  fontHooks.families = hasFonts ? (font) => familyList(font, reachedAs) : undefined;
  fontHooks.measure = hasFonts ? measureWithFaces : undefined;
  announceFonts();
}

function isSameFont(a: FontEntry, b: FontEntry): boolean {
  const [first, second] = [backingOf(a).packed, backingOf(b).packed];
  if (!first || first.length !== second?.length || JSON.stringify(a) !== JSON.stringify(b)) return false;
  return first.every((byte, index) => byte === second[index]);
}

function isUnder(directory: string | URL, file: string): boolean {
  const plain = (path: string | URL) => (localPath(path) ?? String(path)).replaceAll('\\', '/');
  return plain(file).startsWith(plain(directory).replace(/\/*$/, '/'));
}

/**
 * A table of font files, in which to find the one that best answers a `Font`. The code that reads font files
 * is loaded on first use.
 *
 * @example
 * await defaultFontManager().register('fonts/NotoSansJP.woff2');
 * gc.setFont('14px "Noto Sans JP"'); // on a canvas, and embedded in SVG and PDF
 */
export class FontManager {
  #entries: readonly FontEntry[];
  readonly #answers = new Map<string, FontEntry | null>();

  constructor(entries: Iterable<FontEntryOptions> = []) {
    this.#entries = Object.freeze(Array.from(entries, makeEntry));
  }

  /** Every face, oldest first. */
  get entries(): readonly FontEntry[] {
    return this.#entries;
  }

  /**
   * Reads a TTF, OTF, TTC, WOFF or WOFF2 file, and makes it usable on every back end. It gives an entry for
   * each face, or throws a `FontFileError` and changes nothing.
   */
  async register(source: FontSource, options: RegisterFontOptions = {}): Promise<FontEntry[]> {
    const bytes = await readSource(source);
    const name = nameOf(source);
    const faces = await readFaces(name ?? UNNAMED, bytes);
    const read = faces.map((face, index) => {
      const own = face.describe(name ?? face.postscriptName, index);
      const { family, weight, style = own.style, stretch = own.stretch } = options;
      const renamed = family === undefined ? {} : { family, preferredFamily: family };
      const reweighed = weight === undefined ? {} : { weight, weightRange: undefined };
      const entry = makeEntry({ ...own, ...renamed, ...reweighed, style, stretch });
      keepFace(entry, face);
      backingOf(entry).packed = faces.length === 1 && bytes.length < face.bytes.length ? bytes : face.bytes;
      return entry;
    });
    for (const entry of read) await withFile(entry.file, () => loadFontFaces(entry, backingOf(entry).packed as Bytes));

    const entries = read.map((entry) => this.#entries.find((known) => isSameFont(known, entry)) ?? entry);
    this.#change(
      [],
      entries.filter((entry) => !this.#entries.includes(entry)),
      true,
    );
    return entries;
  }

  /** Forgets entries, and takes those that were registered away from the back ends. */
  unregister(entries: Iterable<FontEntry>): void {
    this.#change(
      [...entries].filter((entry) => this.#entries.includes(entry)),
      [],
      false,
    );
  }

  /**
   * In Node, adds the fonts in some folders and under them. A file that cannot be used is listed in `errors`,
   * and the scan goes on. What the default manager has scanned is usable on the back ends.
   */
  async scan(
    folders: string | URL | Iterable<string | URL>,
    { cacheFile = null }: FontScanOptions = {},
  ): Promise<FontScan> {
    const list = typeof folders === 'string' || folders instanceof URL ? [folders] : [...folders];
    const scan = await scanFolders(list, cacheFile);
    // Measuring cannot wait for it, and a scan that the cache answered has not loaded it.
    if (this === shared) await loadFontParser();
    return this.#adopt(scan, ({ file }) => list.some((folder) => isUnder(folder, file)));
  }

  /** In Node, scans the operating system's font folders, with a cache in the user's cache folder. */
  async scanSystemFonts(options: FontScanOptions = {}): Promise<FontScan> {
    const { fonts, cacheFile } = systemFolders();
    return this.scan(fonts, { cacheFile: options.cacheFile === undefined ? cacheFile : options.cacheFile });
  }

  /** In a browser that can list them, adds the user's installed fonts. Call it from a click: it asks permission. */
  async scanLocalFonts(): Promise<FontScan> {
    return this.#adopt(await scanLocal(), (entry) => backingOf(entry).read !== undefined);
  }

  /**
   * The face that best answers a font or a query. The first family that has a match wins, and within it the
   * face nearest in style, variant, weight, stretch and size. With no match the default is given: the nearest
   * sans-serif face, or else the nearest of all.
   */
  findfont(query: FontLike | FontQuery, options: FindFontOptions = {}): FontEntry {
    const wanted = wantedOf(query);
    const key = JSON.stringify([wanted, options]);
    let entry = this.#answers.get(key);
    if (entry === undefined) {
      if (this.#answers.size >= MOST_QUERIES) this.#answers.clear();
      this.#answers.set(key, (entry = this.#search(wanted, options) ?? null));
    }
    if (entry) return entry;
    const hint = this.#entries.length === 0 ? ' The manager has no fonts: register or scan some.' : '';
    throw new FontNotFoundError(`No font matches ${describeValue(wanted.family)}.${hint}`);
  }

  /**
   * The outlines of a line of text, with its baseline starting at the origin. Each character is one glyph, so
   * scripts that join or reorder their letters are not shaped. Throws a `MissingGlyphError` for a character
   * that none of this manager's fonts has.
   */
  async outlineText(text: string, font: FontLike): Promise<CompiledPath> {
    return outlineWithFaces(cleanText(text), Font.shared(font), this.#entries, this.findfont(font));
  }

  /** Vue wraps only objects tagged `Object`. A proxy would break private fields. */
  get [Symbol.toStringTag](): string {
    return 'FontManager';
  }

  #search(wanted: Wanted, { directory, language, threshold = 10, fallbackToDefault = true }: FindFontOptions) {
    const script = language === undefined ? undefined : scriptOfLanguage(language);
    const inScript = this.#entries.filter(({ scripts }) => !script || scripts.includes(script));
    const allowed = inScript.filter(({ file }) => directory === undefined || isUnder(directory, file));
    const match = facesOfFamilies(allowed, wanted).find((entry) => scoreOf(entry, wanted) <= threshold);
    if (match || !fallbackToDefault) return match;
    const pool = inScript.length > 0 ? inScript : this.#entries;
    return facesOfFamilies(pool, { ...wanted, family: ['sans-serif'] })[0] ?? byScore(pool, wanted)[0];
  }

  /** Puts a scan in the place of what an earlier one found there. */
  #adopt(scan: FontScan, isCovered: (entry: FontEntry) => boolean): FontScan {
    this.#change(
      this.#entries.filter((entry) => !isRegistered(entry) && isCovered(entry)),
      scan.entries,
      this === shared,
    );
    return scan;
  }

  #change(removed: readonly FontEntry[], added: readonly FontEntry[], areUsable: boolean): void {
    const gone = new Set(removed);
    this.#entries = Object.freeze([...this.#entries.filter((entry) => !gone.has(entry)), ...added]);
    this.#answers.clear();
    const withdrawn = removed.filter((entry) => usableFonts.delete(entry));
    const offered = areUsable ? added : [];
    for (const entry of offered) usableFonts.add(entry);
    for (const face of withdrawn.flatMap((entry) => fontFaces.get(entry) ?? [])) platformFonts()?.delete(face);
    for (const face of offered.flatMap((entry) => fontFaces.get(entry) ?? [])) platformFonts()?.add(face);
    if (withdrawn.length + offered.length > 0) usableFontsChanged();
  }
}

let shared: FontManager | undefined;

/** The one manager that a program usually needs. It starts empty. */
export function defaultFontManager(): FontManager {
  return (shared ??= new FontManager());
}
