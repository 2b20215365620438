import { inverse, nested, type EnableWindow } from '../../enable/index.js';
import { CanvasGraphicsContext, holdsPixels, IDENTITY_MATRIX, SAFE_PIXELS } from '../../kiva/index.js';
import { Color } from '../../traits/index.js';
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
  #zoomingUntil = 0;
  #finishTimer: ReturnType<typeof setTimeout> | undefined;
  #isPainting = false;

  /** @param painted Called after each paint, and each frame of a stretched zoom. */
  constructor(
    private readonly stage: Stage,
    private readonly window: EnableWindow,
    private readonly painted: () => void,
  ) {
    const { signal } = this.#disposed;
    this.#view = windowOf(stage.element);
    this.#resizes = sizeObserver(stage.element, () => this.paint());
    this.#fonts = new FontWatcher(stage.probes, () => {
      window.update(true);
      window.invalidateDraw();
    });
    this.#resizes?.observe(stage.element);
    // Only this box changes with an ancestor's `zoom`.
    const entry = (this.#view as Partial<View>).ResizeObserverEntry;
    if (entry && 'devicePixelContentBoxSize' in entry.prototype)
      this.#resizes?.observe(stage.element, { box: 'device-pixel-content-box' });
    onPrint(stage.element, () => this.paint(), signal);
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
      if (!this.#stretch()) this.paint();
    });
  }

  /** Says that a wheel or a pinch is at work, and more of it is likely. */
  zooming(): void {
    this.#zoomingUntil = performance.now() + GESTURE_PAUSE;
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

  paint(): void {
    // A DOM for unit tests cannot draw.
    if (this.#isPainting || !('CanvasRenderingContext2D' in this.#view)) return;
    this.#isPainting = true;
    try {
      this.measure();
      this.#readInk();
      const gc = this.#context();
      this.#view.cancelAnimationFrame(this.#frameRequest);
      this.#frameRequest = 0;
      const start = performance.now();
      const scroll = this.#painted.cost < SLOW_PAINT ? undefined : (dx: number, dy: number) => this.#scroll(gc, dx, dy);
      const wasWhole = this.window.paint(gc, { ink: this.#ink, scroll });
      if (wasWhole) clearTimeout(this.#finishTimer);
      this.#painted = {
        frame: this.window.frame,
        cost: Math.max(performance.now() - start, wasWhole ? 0 : this.#painted.cost),
      };
      this.stage.canvas.classList.toggle('from-top', this.window.isYDown);
      this.stage.canvas.style.removeProperty('transform');
    } finally {
      this.#isPainting = false;
    }
    this.painted();
  }

  dispose(): void {
    this.#disposed.abort();
    this.#resizes?.disconnect();
    this.#fonts.dispose();
    clearTimeout(this.#finishTimer);
    this.#view.cancelAnimationFrame(this.#frameRequest);
    Object.assign(this.stage.canvas, { width: 0, height: 0 });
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
    this.#finishTimer = setTimeout(
      () => (this.window.mouseOwner ? this.#finishLater() : this.window.invalidateDraw()),
      GESTURE_PAUSE,
    );
  }

  /** Shows a zoom by scaling the pixels that are there, if drawing would hold the gesture up. */
  #stretch(): boolean {
    const [{ frame: before, cost }, now] = [this.#painted, this.window.frame];
    if (cost < SLOW_PAINT || now[0] === before[0] || performance.now() > this.#zoomingUntil) return false;
    const [factor, , , , x, y] = nested(now, inverse(before));
    const offset = `${x}px, ${this.window.isYDown ? y : -y}px`;
    this.stage.canvas.style.setProperty('transform', `translate(${offset}) scale(${factor})`);
    this.painted();
    this.schedule();
    return true;
  }

  /** The canvas is whole device pixels, from the corner that y starts at, and never stretched to fit. */
  #context(): CanvasGraphicsContext {
    const { canvas } = this.stage;
    const { pixelScale } = this.window;
    const pixels = (length: number) => Math.max(1, Math.ceil(length * pixelScale - 1e-3));
    const [width, height] = [pixels(this.window.width), pixels(this.window.height)];
    if (this.#gc?.pixelScale === pixelScale && canvas.width === width && canvas.height === height) return this.#gc;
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
