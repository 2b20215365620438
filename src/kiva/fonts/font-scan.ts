/** Finding the fonts of a machine: in folders, in Node, and through the Local Font Access API in a browser. */

import { localPath } from '../file-source.js';
import { nodeModule } from '../node-module.js';
import { FontFileError, withFile } from './errors.js';
import { makeEntry, styleFromName, type FontEntry, type FontEntryOptions } from './font-entry.js';
import { readSource } from './font-source.js';
import { backingOf } from './font-store.js';
import { readFaces } from './load-face.js';

/** What a scan found. */
export interface FontScan {
  readonly entries: readonly FontEntry[];
  /** One for each file or folder that could not be used. */
  readonly errors: readonly FontFileError[];
}

/** Raise this whenever an entry's fields, or the way that they are read from a file, change. */
const CACHE_VERSION = 1;

interface CachedFile {
  readonly size: number;
  readonly modified: number;
  readonly faces: readonly (FontEntryOptions & { readonly coverage: readonly number[] })[];
}

function node() {
  const [fs, os, path] = [nodeModule('node:fs'), nodeModule('node:os'), nodeModule('node:path')];
  if (fs && os && path) return { fs: fs.promises, exists: fs.existsSync, os, path };
  throw new FontFileError(
    'font folders',
    'scanning them needs Node 20.16 or later. In a browser, use scanLocalFonts().',
  );
}

/** Where the operating system keeps fonts, and where it keeps a user's caches. */
export function systemFolders(): { fonts: string[]; cacheFile: string } {
  const { exists, os, path } = node();
  const { env, platform } = process;
  const inHome = (folder: string) => path.join(os.homedir(), folder);
  const local = env.LOCALAPPDATA ?? inHome('AppData/Local');
  const data = [
    env.XDG_DATA_HOME || inHome('.local/share'),
    ...(env.XDG_DATA_DIRS || '/usr/local/share:/usr/share').split(':'),
  ];
  const [cache, ...fonts] =
    platform === 'win32'
      ? [local, path.join(env.WINDIR ?? 'C:\\Windows', 'Fonts'), path.join(local, 'Microsoft/Windows/Fonts')]
      : platform === 'darwin'
        ? [inHome('Library/Caches'), '/System/Library/Fonts', '/Library/Fonts', inHome('Library/Fonts')]
        : [
            env.XDG_CACHE_HOME || inHome('.cache'),
            inHome('.fonts'),
            ...data.map((folder) => path.join(folder, 'fonts')),
          ];
  return { fonts: fonts.filter(exists), cacheFile: path.join(cache, 'enable-elements', 'fonts.json') };
}

async function readCache(file: string | null): Promise<Record<string, CachedFile | undefined>> {
  try {
    const cache = JSON.parse(file ? await node().fs.readFile(file, 'utf8') : '{}') as {
      version?: unknown;
      files?: object;
    };
    return cache.version === CACHE_VERSION ? { ...cache.files } : {};
  } catch {
    return {};
  }
}

/** Another process may be reading the cache, so it is replaced in one step. */
async function writeCache(file: string, files: Record<string, CachedFile>): Promise<void> {
  const { fs, path } = node();
  const draft = `${file}.${Math.random().toString(36).slice(2)}`;
  await fs.mkdir(path.dirname(file), { recursive: true });
  await fs.writeFile(draft, JSON.stringify({ version: CACHE_VERSION, files }));
  await fs.rename(draft, file).finally(() => fs.rm(draft, { force: true }));
}

function entriesOf(file: string, { faces }: CachedFile): FontEntry[] {
  if (faces.length === 0) throw new RangeError('A font file has at least one face.');
  return faces.map((face) => {
    const entry = makeEntry({ ...face, file });
    if (!face.coverage.every(Number.isInteger)) throw new RangeError('Coverage is a list of code points.');
    backingOf(entry).coverage = face.coverage;
    return entry;
  });
}

/** The record of a file, if it is still true and makes sense. */
function ifUsable(
  file: string,
  record: CachedFile | undefined,
  size: number,
  modified: number,
): CachedFile | undefined {
  try {
    return record?.size === size && record.modified === modified && entriesOf(file, record).length > 0
      ? record
      : undefined;
  } catch {
    return undefined;
  }
}

export async function scanFolders(folders: readonly (string | URL)[], cache: string | URL | null): Promise<FontScan> {
  const { fs, path } = node();
  const cacheFile = cache === null ? null : (localPath(cache) ?? null);
  const cached = await readCache(cacheFile);
  const files: Record<string, CachedFile> = {};
  const errors: FontFileError[] = [];
  const visited = new Set<string>();
  const attempt = (file: string, action: () => Promise<void>) =>
    withFile(file, action).catch((error: unknown) => void errors.push(error as FontFileError));

  const visit = async (file: string) => {
    const [real, stats] = [await fs.realpath(file), await fs.stat(file)];
    if (stats.isDirectory() && !visited.has(real)) {
      visited.add(real);
      // A name that starts with "._" is not a font but what macOS notes about one.
      for (const name of (await fs.readdir(file)).filter((each) => !each.startsWith('._')).sort()) {
        await attempt(path.join(file, name), () => visit(path.join(file, name)));
      }
    } else if (stats.isFile() && /\.([ot]t[fc]|woff2?)$/i.test(file)) {
      const { size, mtimeMs: modified } = stats;
      const describe = async () =>
        (await readFaces(file, await readSource(file))).map((face, index) => ({
          ...face.describe(file, index),
          coverage: face.coverage,
        }));
      files[file] = ifUsable(file, cached[file], size, modified) ?? { size, modified, faces: await describe() };
    }
  };
  for (const folder of folders.map((each) => localPath(each) ?? String(each)))
    await attempt(folder, () => visit(folder));

  const isStale = Object.keys({ ...cached, ...files }).some((file) => cached[file] !== files[file]);
  if (cacheFile && isStale) await attempt(cacheFile, () => writeCache(cacheFile, files));
  return { entries: Object.entries(files).flatMap(([file, record]) => entriesOf(file, record)), errors };
}

interface LocalFont {
  readonly family: string;
  readonly style: string;
  readonly postscriptName: string;
  blob(): Promise<Blob>;
}

/** A machine's fonts can run to gigabytes, so each is described by its names, and read only when it is used. */
export async function scanLocal(): Promise<FontScan> {
  const scope = globalThis as { queryLocalFonts?: () => Promise<LocalFont[]> };
  const fonts = await withFile('local fonts', () => {
    if (!scope.queryLocalFonts) throw new Error('this platform has no queryLocalFonts().');
    return scope.queryLocalFonts();
  });
  const entries = fonts.map((font) => {
    const entry = makeEntry({ file: font.postscriptName, family: font.family, ...styleFromName(font.style) });
    backingOf(entry).read = () => font.blob();
    return entry;
  });
  return { entries, errors: [] };
}
