import type { PropertyDeclarations } from '@lit/reactive-element';
import { ImageComponent } from '../../enable/index.js';
import { DrawingError } from '../../kiva/index.js';
import { describeValue } from '../../traits/index.js';
import { emit } from '../shared/events.js';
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
  /** @internal */
  static override properties: PropertyDeclarations = {
    src: {},
    crossOrigin: { attribute: 'crossorigin' },
  };

  #src = '';
  #crossOrigin: string | null = null;

  constructor() {
    super(ImageComponent);
  }

  /** The image's URL. If it cannot be loaded, the previous image stays. */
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
  get crossOrigin(): string | null {
    return this.#crossOrigin;
  }

  set crossOrigin(value: string | null | undefined) {
    this.#crossOrigin = value ?? null;
  }

  protected override assign(name: string, value: unknown): void {
    const { component } = this;
    const hadImage = component.image !== null;
    super.assign(name, value);
    if (!hadImage || !['image', 'width', 'height'].includes(name)) return;
    // A length that came from the previous image, or from the other length, is taken again.
    const { image, width, height } = component;
    component.bounds = [0, 0];
    component.bounds = [this.given('width') === null ? 0 : width, this.given('height') === null ? 0 : height];
    component.image = null;
    component.image = image;
  }

  async #load(src: string): Promise<void> {
    const image = src ? Object.assign(new Image(), { crossOrigin: this.crossOrigin, src }) : null;
    const failure = await image?.decode().then(
      () => null,
      (cause: unknown) => new DrawingError(`The image ${describeValue(src)} could not be loaded.`, { cause }),
    );
    if (src !== this.#src) return;
    this.guard('src', () => {
      if (failure) throw failure;
      this.assign('image', image);
      if (image) emit(this, 'load', null, { bubbles: false });
    });
  }
}
