import { announceFonts, onFontsChanged, type CanvasGraphicsContext } from '../../kiva/index.js';
import type { Font } from '../../traits/index.js';
import { make } from '../shared/dom.js';
import { sizeObserver, windowOf } from '../shared/place.js';
import { lendFonts } from './lent-fonts.js';

/** Past this many, further fonts are noticed only when the page says that it has loaded one. */
const MOST_PROBES = 32;

/**
 * Notices when text would now be drawn differently. The page announces a font that it loads, but not
 * one that a script loads and then adds. So each font in use also gets a line of invisible text, which
 * changes size when the font does.
 */
export class FontWatcher {
  readonly #seen = new WeakSet<Font>();
  readonly #sizes = new Map<Element, string>();
  readonly #resizes: ResizeObserver | null;
  readonly #stop: () => void;

  constructor(
    private readonly probes: HTMLElement,
    changed: () => void,
  ) {
    this.#resizes = sizeObserver(probes, () => this.#compare());
    lendFonts(probes.ownerDocument);
    this.#stop = onFontsChanged(() => {
      lendFonts(probes.ownerDocument);
      changed();
    });
  }

  /** Has a context, and the layers that it makes, tell this watcher of every font that they are given. */
  watching(gc: CanvasGraphicsContext): CanvasGraphicsContext {
    const [setFont, createLayer] = [gc.setFont.bind(gc), gc.createLayer.bind(gc)];
    gc.createLayer = (...args) => this.watching(createLayer(...args));
    gc.setFont = (font) => {
      setFont(font);
      this.#watch(gc.sharedFont);
    };
    return gc;
  }

  dispose(): void {
    this.#stop();
    this.#resizes?.disconnect();
    this.probes.replaceChildren();
  }

  #watch(font: Font): void {
    if (this.#seen.has(font)) return;
    this.#seen.add(font);
    if (!font.faceName || this.#sizes.size >= MOST_PROBES) return;
    const css = Object.assign(font.copy(), { size: 100 }).toCss();
    if ([...this.#sizes.keys()].some((probe) => probe.getAttribute('data-font') === css)) return;
    const probe = Object.assign(make('span'), { textContent: 'Hamburgefontsiv 0123' });
    probe.setAttribute('data-font', css);
    probe.style.font = css;
    this.probes.append(probe);
    this.#sizes.set(probe, sizeOf(probe));
    // Not at once: this may be inside another observer's callback, where observing is reported as a loop.
    windowOf(probe).requestAnimationFrame(() => probe.isConnected && this.#resizes?.observe(probe));
  }

  #compare(): void {
    const differing = [...this.#sizes].filter(([probe, size]) => sizeOf(probe) !== size);
    for (const [probe] of differing) this.#sizes.set(probe, sizeOf(probe));
    if (differing.length > 0) announceFonts();
  }
}

const sizeOf = (probe: Element) => `${probe.clientWidth} ${probe.clientHeight}`;
