import { property } from 'lit/decorators/property.js';
import { ImageComponent } from '../../enable/index.js';
import { DrawingError } from '../../kiva/index.js';
import { describeValue } from '../../traits/index.js';
import { ComponentElement, type ComponentEvents } from './component-element.js';

export interface ImageEvents extends ComponentEvents {
  load: CustomEvent<null>;
}

/**
 * An image. A width or a height that is not given is taken from the image, in proportion.
 *
 * @tag enable-image
 * @fires load - The image has loaded.
 */
export class ImageElement extends ComponentElement<ImageComponent, ImageEvents> {
  #src = '';

  constructor() {
    super(ImageComponent);
  }

  /** The image's URL. If it cannot be loaded, the previous image stays. */
  @property()
  get src(): string {
    return this.#src;
  }

  set src(value: string | null) {
    if ((value ?? '') === this.#src) return;
    this.#src = value ?? '';
    // Later, so that `crossorigin` may come after `src`.
    queueMicrotask(() => void this.#load(value ?? ''));
  }

  /** As on `<img>`. An image from another origin can be exported only if it is loaded with CORS. */
  @property({ attribute: 'crossorigin' }) crossOrigin: string | null = null;

  async #load(src: string): Promise<void> {
    const image = src ? Object.assign(new Image(), { crossOrigin: this.crossOrigin, src }) : null;
    const failure = await image?.decode().then(
      () => null,
      (cause: unknown) => new DrawingError(`The image ${describeValue(src)} could not be loaded.`, { cause }),
    );
    if (src !== this.#src) return;
    this.guard('src', () => {
      if (failure) throw failure;
      const { component } = this;
      // A size that came from the previous image does not suit this one.
      if (component.image)
        for (const name of ['width', 'height'] as const) if (this.given(name) === null) component[name] = 0;
      this.assign('image', image);
      if (image) this.emit('load', null, { bubbles: false });
    });
  }
}
