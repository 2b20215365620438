import { inSlices, type Chore } from '../../traits/index.js';
import type { Component } from '../components/component.js';
import { NODE } from '../scene/keys.js';
import type { SceneDocument } from './format.js';
import { parseInSteps } from './parse-in-steps.js';
import { checkDocument, invalidJson, textOf } from './read-document.js';
import { buildScene } from './scene-from-json.js';

/** The options of `readScene`. */
export interface ReadSceneOptions {
  /** Stops the reading, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called now and then with a fraction that rises to 1. */
  readonly onProgress?: (fraction: number) => void;
}

/** The shares of the progress at which parsing and building end. */
const [PARSED, BUILT] = [0.15, 0.85];

function* reading(source: unknown, report: (fraction: number) => void): Chore<Component> {
  const text = textOf(source);
  let parsed = source;
  try {
    if (text !== null) parsed = yield* parseInSteps(text, (fraction) => report(PARSED * fraction));
  } catch (error) {
    throw error instanceof SyntaxError ? invalidJson(error) : error;
  }
  const root = yield* buildScene(checkDocument(parsed), (fraction) => report(PARSED + (BUILT - PARSED) * fraction));
  // This would otherwise fall to the first paint.
  yield* root[NODE].contents?.refreshInSteps?.() ?? [];
  return root;
}

/**
 * Gives what `sceneFromJSON` gives, without holding the page while it reads a large scene. It also takes a `File`. A
 * document that is given as an object must not be changed meanwhile.
 *
 * @example
 * canvas.component = await readScene(input.files[0], { signal, onProgress: (fraction) => (bar.value = fraction) });
 */
export async function readScene(
  source: SceneDocument | string | Uint8Array | ArrayBuffer | Blob,
  { signal, onProgress }: ReadSceneOptions = {},
): Promise<Component> {
  const isFile = typeof (source as Partial<Blob> | null)?.arrayBuffer === 'function';
  const given = isFile ? new Uint8Array(await (source as Blob).arrayBuffer()) : source;
  let done = 0;
  const work = reading(given, (fraction) => (done = fraction));
  const root = await inSlices(work, signal, () => onProgress?.(done));
  onProgress?.(1);
  return root;
}
