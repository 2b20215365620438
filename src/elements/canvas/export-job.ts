/**
 * An export is drawn in slices, and must still show the scene as it is at one moment. So it starts again when the scene
 * changes during a pause.
 */

import {
  drawExport,
  prepareExport,
  SceneWatch,
  type Component,
  type EnableWindow,
  type PacedOptions,
} from '../../enable/index.js';
import { ImageQueue } from '../../kiva/index.js';
import { waitFor, type Chore } from '../../traits/index.js';
import type { NewFile } from './export-files.js';

/** A scene that has not been drawn after this many tries never rests, and is drawn in one go. */
const MOST_TRIES = 4;
/** While a drag changes the scene, an export waits for up to this many milliseconds, and looks this often. */
const [MOST_WAIT, WAIT_STEP] = [10_000, 100];
/** The shares of the progress at which drawing, and then encoding images, end. */
const [DRAWN, ENCODED] = [0.7, 0.9];

interface Job {
  readonly window: EnableWindow;
  readonly only: Component[] | null;
  readonly newFile: NewFile;
  /** Brings the scene and the window's size up to date. */
  readonly ready: () => void;
  readonly layOut: () => { width: number; height: number } & Omit<PacedOptions, 'watch' | 'onProgress'>;
  readonly report: (fraction: number) => void;
}

export function* exportJob({ window, only, newFile, ready, layOut, report }: Job): Chore<Blob> {
  const images = new ImageQueue();
  let waited = 0;
  for (let tries = 0, hasChanged = false; ; tries++) {
    for (; hasChanged && window.mouseOwner && waited < MOST_WAIT; waited += WAIT_STEP)
      yield new Promise((resolve) => setTimeout(resolve, WAIT_STEP));
    ready();
    yield* waitFor(prepareExport(window, only));
    ready();
    const { width, height, ...options } = layOut();
    const isLast = tries === MOST_TRIES;
    images.rewind(hasChanged, isLast);
    const [file, watch] = [newFile(width, height, images), new SceneWatch(window)];
    let isWhole: boolean;
    try {
      yield* drawExport(window, file.gc, {
        ...options,
        watch: isLast ? null : watch,
        onProgress: (done) => report(DRAWN * done),
      });
      isWhole = isLast || (!watch.hasChanged && images.length === 0);
      for (const count = images.length; images.length > 0;) {
        yield* images.encodeNext();
        report(ENCODED - ((ENCODED - DRAWN) * images.length) / count);
      }
      ({ hasChanged } = watch);
    } finally {
      watch.stop();
    }
    if (!isWhole) continue;
    report(ENCODED);
    return yield* file.write();
  }
}
