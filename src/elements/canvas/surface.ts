import { inverse, nested, REPAINTER, type EnableWindow } from '../../enable/index.js';
import { CanvasGraphicsContext, holdsPixels, IDENTITY_MATRIX, SAFE_PIXELS } from '../../kiva/index.js';
import { Color, nextTask, sameItems, SLICE_MS } from '../../traits/index.js';
import { zoomOf } from '../shared/boxes.js';
import { onPrint, sizeObserver, windowOf, type View } from '../shared/place.js';
import { FontWatcher } from './font-watcher.js';
import type { Stage } from './stage.js';

/** Past these, browsers give a blank canvas. A larger one is drawn at a lower resolution. */
const LONGEST_SIDE = 16_384;
/** It falls to what the platform turns out to allow: iOS has 8192², and its older versions 4096². */
let mostPixels = 2 ** 27;

/**
 * A scene that takes longer than this to draw, in milliseconds, is not drawn again for each step of a pan
 * or a zoom. Its pixels are moved or stretched, and it is drawn whole when the gesture ends.
 */
const SLOW_PAINT = 8;
/** A gesture has ended after this long without an event, in milliseconds. */
const GESTURE_PAUSE = 150;
/** A repaint that takes longer than this, in milliseconds, goes on in slices after its frame. */
const FRAME_BUDGET = 20;

/**
 * Keeps a window painted on the stage's canvas: at its size and the screen's resolution, in the page's
 * colour and fonts, at most once a frame. It exists only while the element is connected.
 */
export class Surface {
  readonly #fonts: FontWatcher;
  readonly #view: View;
  readonly #resizes: ResizeObserver | null;
  readonly #disposed = new AbortController();
  #gc: CanvasGraphicsContext | null = null;
  #frameRequest = 0;
  #textColor = '';
  #ink = Color.fromStr('black');
  /** The view that the pixels show, and how long drawing all of it takes at least. */
  #painted = { frame: IDENTITY_MATRIX, cost: 0 };
  #wheelUntil = 0;
  #lastZoom = NaN;
  #finishTimer: ReturnType<typeof setTimeout> | undefined;
  #isPainting = false;
  #isSliceQueued = false;
  readonly #waiting: (() => void)[] = [];

  /** @param painted Called after each paint, and each frame of a stretched zoom. */
  constructor(
    private readonly stage: Stage,
    private readonly window: EnableWindow,
    private readonly painted: () => void,
  ) {
    const { signal } = this.#disposed;
    this.#view = windowOf(stage.element);
    this.#resizes = sizeObserver(stage.element, () => this.#paintFrame());
    this.#fonts = new FontWatcher(stage.probes, () => {
      window.update(true);
      window.invalidateDraw();
    });
    this.#resizes?.observe(stage.element);
    // Only this box changes with an ancestor's `zoom`.
    const entry = (this.#view as Partial<View>).ResizeObserverEntry;
    if (entry && 'devicePixelContentBoxSize' in entry.prototype)
      this.#resizes?.observe(stage.element, { box: 'device-pixel-content-box' });
    onPrint(stage.element, () => this.flush(), signal);
    this.#watchResolution();
    // The probes inherit the text colour and have a transition on it, so this follows themes and the colour scheme.
    stage.probes.addEventListener('transitionend', () => this.schedule(), { signal });
    signal.addEventListener(
      'abort',
      window.observe('needsPaint', () => this.schedule()),
    );
    this.schedule();
  }

  schedule(): void {
    this.#frameRequest ||= this.#view.requestAnimationFrame(() => {
      this.#frameRequest = 0;
      if (!this.#stretch()) this.#paintFrame();
      this.#tellIfPainted();
    });
  }

  /** Says that a wheel or a pinch is at work, and more of it is likely. */
  zooming(): void {
    this.#wheelUntil = performance.now() + GESTURE_PAUSE;
  }

  /** Gives the window the stage's present size and the screen's resolution. */
  measure(): void {
    const [width, height] = this.stage.size;
    const pixelScale = Math.min(
      this.#view.devicePixelRatio * zoomOf(this.stage.element),
      LONGEST_SIDE / Math.max(width, height),
      // Each side is rounded up to whole pixels.
      Math.sqrt((mostPixels - 2 * LONGEST_SIDE) / (width * height)),
    );
    this.window.batch(() => Object.assign(this.window, { width, height, pixelScale }));
  }

  /** Paints all that is pending, however long it takes. */
  flush(): void {
    this.#wheelUntil = 0;
    this.#paintFrame(Infinity);
  }

  /** Resolves once nothing is left to paint or to make exact, or on disposal. */
  whenPainted(): Promise<void> {
    return new Promise((resolve) => {
      this.#waiting.push(resolve);
      this.#tellIfPainted();
    });
  }

  dispose(): void {
    this.#disposed.abort();
    this.#tellIfPainted();
    this.#resizes?.disconnect();
    this.#fonts.dispose();
    clearTimeout(this.#finishTimer);
    this.#view.cancelAnimationFrame(this.#frameRequest);
    Object.assign(this.stage.canvas, { width: 0, height: 0 });
  }

  #tellIfPainted(): void {
    const isBusy = this.#frameRequest || this.#finishTimer || this.window[REPAINTER].isUnfinished;
    if (!isBusy || this.#disposed.signal.aborted) for (const resolve of this.#waiting.splice(0)) resolve();
  }

  get #isInGesture(): boolean {
    return this.window.mouseOwner !== null || performance.now() < this.#wheelUntil;
  }

  /** A repaint that is known not to fit a frame does not take all of one. After a zoom, that goes to the old pixels. */
  get #budget(): number {
    const [{ frame, cost }, now] = [this.#painted, this.window.frame];
    if (cost > FRAME_BUDGET && !sameItems(frame, now)) return frame[0] === now[0] ? SLICE_MS : 0;
    return this.window[REPAINTER].isUnfinished ? SLICE_MS : FRAME_BUDGET;
  }

  #paintFrame(budget = this.#budget): void {
    // A DOM for unit tests cannot draw.
    if (this.#isPainting || !('CanvasRenderingContext2D' in this.#view)) return;
    this.#isPainting = true;
    try {
      this.measure();
      this.#readInk();
      const before = budget < Infinity ? this.#pixelsToKeep() : null;
      const gc = this.#context();
      this.#view.cancelAnimationFrame(this.#frameRequest);
      this.#frameRequest = 0;
      this.#draw(gc, budget, before);
      this.stage.canvas.classList.toggle('from-top', this.window.isYDown);
      this.stage.canvas.style.removeProperty('transform');
    } finally {
      this.#isPainting = false;
    }
    this.painted();
    this.#tellIfPainted();
  }

  #draw(gc: CanvasGraphicsContext, budget: number, before?: CanvasGraphicsContext | null): void {
    const [{ window }, start] = [this, performance.now()];
    const scroll = this.#painted.cost < SLOW_PAINT ? undefined : (dx: number, dy: number) => this.#scroll(gc, dx, dy);
    const mode = this.#isInGesture ? 'interactive' : 'normal';
    const wasWhole = window.paint(gc, { ink: this.#ink, scroll, mode, before, until: start + budget });
    const cost = Math.max(performance.now() - start, wasWhole ? 0 : this.#painted.cost);
    this.#painted = { frame: window.frame, cost };
    if (mode === 'interactive') this.#finishLater();
    if (window[REPAINTER].isUnfinished && !this.#isSliceQueued) void this.#queueSlice();
  }

  /** If a frame has been asked for meanwhile, that goes on instead: it may find the view changed, and the work wasted. */
  async #queueSlice(): Promise<void> {
    this.#isSliceQueued = true;
    await nextTask();
    this.#isSliceQueued = false;
    if (this.#frameRequest || this.#disposed.signal.aborted || !this.#gc || !this.window[REPAINTER].isUnfinished)
      return;
    this.#isPainting = true;
    try {
      this.#draw(this.#gc, SLICE_MS);
    } finally {
      this.#isPainting = false;
    }
    this.#tellIfPainted();
  }

  #scroll(gc: CanvasGraphicsContext, dx: number, dy: number): void {
    const context = gc.canvas.getContext('2d') as CanvasRenderingContext2D;
    gc.flush();
    context.save();
    Object.assign(context, { globalCompositeOperation: 'copy', globalAlpha: 1 });
    context.drawImage(gc.canvas, dx, -dy);
    context.restore();
    this.#finishLater();
  }

  #finishLater(): void {
    clearTimeout(this.#finishTimer);
    this.#finishTimer = setTimeout(() => {
      this.#finishTimer = undefined;
      if (this.#isInGesture) this.#finishLater();
      else if (this.window[REPAINTER].refine()) this.schedule();
      this.#tellIfPainted();
    }, GESTURE_PAUSE);
  }

  /** Shows a zoom by scaling the pixels that are there, if drawing would hold the gesture up. */
  #stretch(): boolean {
    const [{ frame: before, cost }, now] = [this.#painted, this.window.frame];
    if (cost < SLOW_PAINT || now[0] === before[0]) return false;
    // A zoom from code that outruns the repaints is as good as a gesture.
    if (this.window[REPAINTER].isUnfinished && now[0] !== this.#lastZoom) this.zooming();
    this.#lastZoom = now[0];
    if (performance.now() > this.#wheelUntil) return false;
    const [factor, , , , x, y] = nested(now, inverse(before));
    const offset = `${x}px, ${this.window.isYDown ? y : -y}px`;
    this.stage.canvas.style.setProperty('transform', `translate(${offset}) scale(${factor})`);
    this.painted();
    this.schedule();
    return true;
  }

  /** The canvas is whole device pixels, from the corner that y starts at, and never stretched to fit. */
  get #pixelSize(): { width: number; height: number } {
    const pixels = (length: number) => Math.max(1, Math.ceil(length * this.window.pixelScale - 1e-3));
    return { width: pixels(this.window.width), height: pixels(this.window.height) };
  }

  #fits({ pixelScale, canvas }: CanvasGraphicsContext): boolean {
    const { width, height } = this.#pixelSize;
    return pixelScale === this.window.pixelScale && canvas.width === width && canvas.height === height;
  }

  /** Resizing clears a canvas. A copy of a slow scene's pixels can stand in until it has been drawn again. */
  #pixelsToKeep(): CanvasGraphicsContext | null {
    const gc = this.#gc;
    if (!gc || this.#fits(gc) || this.#painted.cost < SLOW_PAINT) return null;
    const copy = gc.createLayer(gc.width(), gc.height());
    copy.drawImage(gc);
    return copy;
  }

  #context(): CanvasGraphicsContext {
    if (this.#gc && this.#fits(this.#gc)) return this.#gc;
    const [{ canvas }, { pixelScale }, { width, height }] = [this.stage, this.window, this.#pixelSize];
    this.#gc?.flush();
    Object.assign(canvas, { width, height });
    if (!holdsPixels(canvas)) {
      mostPixels = width * height > 4 * SAFE_PIXELS ? 4 * SAFE_PIXELS : SAFE_PIXELS;
      this.measure();
      return this.#context();
    }
    Object.assign(canvas.style, { width: `${width / pixelScale}px`, height: `${height / pixelScale}px` });
    canvas.addEventListener('contextrestored', this.#repaintAll, { signal: this.#disposed.signal });
    this.window.invalidateDraw();
    return (this.#gc = this.#fonts.watching(new CanvasGraphicsContext(canvas, { pixelScale })));
  }

  readonly #repaintAll = () => {
    this.#gc = null;
    // Back buffers were lost with it, and a layout of everything drops them.
    this.window.update(true);
    this.schedule();
  };

  #readInk(): void {
    const { textColor } = this.stage;
    if (textColor === this.#textColor || textColor === '') return;
    this.#textColor = textColor;
    this.#ink = Color.fromStr(textColor);
    this.window.invalidateDraw();
  }

  #watchResolution(): void {
    const onChange = () => {
      this.#watchResolution();
      this.schedule();
    };
    (this.#view as Partial<View>)
      .matchMedia?.(`(resolution: ${this.#view.devicePixelRatio}dppx)`)
      .addEventListener('change', onChange, {
        once: true,
        signal: this.#disposed.signal,
      });
  }
}
