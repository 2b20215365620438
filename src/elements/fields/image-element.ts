import { css, html, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { theme } from '../shared/theme.js';
import { WidgetElement } from '../shared/widget-element.js';

/** Pixels in RGBA, as in an `ImageData`. */
interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: ArrayLike<number>;
}

interface ImageEvents {
  error: ErrorEvent;
}

/**
 * A picture from a URL or from pixels, which keeps its proportions inside the element's box.
 *
 * @tag pyface-image
 * @csspart image - The `<img>` or `<canvas>`.
 * @csspart message - Why the picture cannot be shown.
 * @fires error - When the picture cannot be loaded or drawn.
 */
export class PyfaceImageElement extends WidgetElement<ImageEvents> {
  static override styles = [
    theme,
    css`
      :host {
        display: inline-block;
        max-width: 100%;
      }

      [part='image'] {
        display: block;
        width: 100%;
        height: 100%;
        object-fit: contain;
      }

      [part='message'] {
        color: var(--_danger);
      }
    `,
  ];

  /** The URL of the picture. */
  @property() src = '';
  /** A canvas, a bitmap or `{ width, height, data }` in RGBA, in place of `src`. It is drawn when it is set. */
  @property({ attribute: false, hasChanged: () => true }) image: Pixels | ImageBitmap | HTMLCanvasElement | null = null;
  /** What the picture shows, for those who cannot see it. Leave it empty for decoration. */
  @property() alt = '';

  #message = '';

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has('src') || changed.has('image')) this.#message = '';
  }

  protected override updated(changed: PropertyValues): void {
    const canvas = this.renderRoot.querySelector('canvas');
    const { image } = this;
    if (!changed.has('image') || !image || !canvas) return;
    try {
      const { width, height } = image;
      const source = 'data' in image ? new ImageData(Uint8ClampedArray.from(image.data), width, height) : image;
      const context = Object.assign(canvas, { width, height }).getContext('2d');
      if (source instanceof ImageData) context?.putImageData(source, 0, 0);
      else context?.drawImage(source, 0, 0);
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.#message = this.emitError(error);
    this.requestUpdate();
  }

  protected override render() {
    const onError = () => this.#fail(new Error(`The image ${this.src} could not be loaded.`));
    const picture = this.image
      ? html`<canvas part="image" role=${this.alt ? 'img' : nothing} aria-label=${this.alt || nothing}></canvas>`
      : this.src && html`<img part="image" src=${this.src} alt=${this.alt} @error=${onError} />`;
    return html`${picture}<span part="message" role="alert" ?hidden=${!this.#message}>${this.#message}</span>`;
  }
}
