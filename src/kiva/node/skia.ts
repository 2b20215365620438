/** Gives Kiva canvases in Node, from the optional package @napi-rs/canvas, which is loaded on first use. */

import { createRequire } from 'node:module';
import { DrawingError } from '../errors.js';
import type { FontEntry } from '../fonts/font-entry.js';
import { fontHooks } from '../fonts/font-events.js';
import { backingOf, usableFonts } from '../fonts/font-store.js';
import { provideCanvases, type Canvas } from '../platform.js';

interface Skia {
  createCanvas(width: number, height: number): Canvas;
  readonly GlobalFonts: {
    has(family: string): boolean;
    register(bytes: Buffer, family: string): object | null;
    registerFromPath(path: string, family: string): object | null;
    remove(key: object): unknown;
  };
}

let loaded: Skia | Error | undefined;
const keysByEntry = new Map<FontEntry, (object | null)[]>();

function syncFonts({ GlobalFonts: fonts }: Skia): void {
  for (const [entry, keys] of keysByEntry) {
    if (usableFonts.has(entry)) continue;
    for (const key of keys) if (key) fonts.remove(key);
    keysByEntry.delete(entry);
  }
  // Skia finds the system's fonts itself.
  const isNew = (entry: FontEntry) =>
    !keysByEntry.has(entry) && (backingOf(entry).face ?? !fonts.has(entry.preferredFamily));
  for (const entry of [...usableFonts].filter(isNew)) {
    const bytes = backingOf(entry).face?.bytes;
    const register = (family: string) =>
      bytes ? fonts.register(Buffer.from(bytes), family) : fonts.registerFromPath(entry.file, family);
    keysByEntry.set(entry, [...new Set([entry.family, entry.preferredFamily])].map(register));
  }
}

function load(): Skia | Error {
  if (loaded) return loaded;
  try {
    loaded = createRequire(import.meta.url)('@napi-rs/canvas') as Skia;
    syncFonts(loaded);
  } catch (error) {
    loaded = error as Error;
  }
  return loaded;
}

export function skiaCanvas(width: number, height: number): Canvas {
  const skia = load();
  if (!(skia instanceof Error)) return skia.createCanvas(width, height);
  throw new DrawingError('Drawing pixels in Node needs @napi-rs/canvas: run "npm install @napi-rs/canvas".', {
    cause: skia,
  });
}

provideCanvases((width, height) => (load() instanceof Error ? null : skiaCanvas(width, height)));

fontHooks.install = () => {
  if (loaded && !(loaded instanceof Error)) syncFonts(loaded);
};
