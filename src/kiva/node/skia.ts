/** Gives Kiva canvases in Node, from the optional package @napi-rs/canvas, which is loaded on first use. */

import { createRequire } from 'node:module';
import type { Font } from '../../traits/index.js';
import { DrawingError } from '../errors.js';
import type { FontEntry } from '../fonts/font-entry.js';
import { fontHooks } from '../fonts/font-events.js';
import { backingOf, familyList, usableFonts } from '../fonts/font-store.js';
import { faceAtOnce } from '../fonts/load-face.js';
import { provideCanvases, type Canvas } from '../platform.js';

interface Skia {
  createCanvas(width: number, height: number): Canvas;
  loadImage(bytes: Buffer): Promise<CanvasImageSource>;
  readonly GlobalFonts: {
    register(bytes: Buffer, family: string): object | null;
    registerFromPath(path: string, family: string): object | null;
    remove(key: object): unknown;
  };
}

let loaded: Skia | Error | undefined;

/** Skia draws a whole family in the face that was given last, so each face gets a family of its own. */
const installed = new Map<FontEntry, { readonly family: string; readonly key: object | null }>();
let installCount = 0;

function install({ GlobalFonts: fonts }: Skia, entry: FontEntry): string {
  let record = installed.get(entry);
  if (!record) {
    const family = `Kiva face ${++installCount}`;
    const bytes = entry.faceIndex > 0 ? faceAtOnce(entry)?.bytes : backingOf(entry).face?.bytes;
    const key = bytes ? fonts.register(Buffer.from(bytes), family) : fonts.registerFromPath(entry.file, family);
    installed.set(entry, (record = { family, key }));
  }
  return record.family;
}

function familiesIn(skia: Skia, font: Font): string {
  for (const [entry, { key }] of installed) {
    if (usableFonts.has(entry)) continue;
    if (key) skia.GlobalFonts.remove(key);
    installed.delete(entry);
  }
  return familyList(font, (entry) => install(skia, entry));
}

function load(): Skia | Error {
  if (loaded) return loaded;
  try {
    const skia = createRequire(import.meta.url)('@napi-rs/canvas') as Skia;
    fontHooks.canvasFamilies = (font) => familiesIn(skia, font);
    fontHooks.version++;
    loaded = skia;
  } catch (error) {
    loaded = error as Error;
  }
  return loaded;
}

function neededSkia(): Skia {
  const skia = load();
  if (!(skia instanceof Error)) return skia;
  throw new DrawingError('Drawing pixels in Node needs @napi-rs/canvas: run "npm install @napi-rs/canvas".', {
    cause: skia,
  });
}

export const skiaCanvas = (width: number, height: number): Canvas => neededSkia().createCanvas(width, height);

provideCanvases(
  (width, height) => (load() instanceof Error ? null : skiaCanvas(width, height)),
  (bytes) => neededSkia().loadImage(Buffer.from(bytes)),
);
