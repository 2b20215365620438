import {
  EncodedImage,
  GraphicsContext,
  holdFileOf,
  sizeOfImage,
  type ImageInterpolation,
  type ImageLike,
  type Point,
} from '../../../kiva/index.js';
import { enumTrait, type OptionsOf, type Trait, type TraitChange } from '../../../traits/index.js';
import { reportFailure } from '../../scene/drawing.js';
import { NODE } from '../../scene/keys.js';
import { Primitive } from './shape.js';

/** The size that `drawImage` would give an image, or `null` if it is none. */
function naturalSize(image: unknown): Point | null {
  return image instanceof GraphicsContext ? [image.width(), image.height()] : sizeOfImage(image);
}

const IMAGE: Trait<ImageLike | null> = {
  kind: 'image',
  accepts: 'a canvas image source, { width, height, data }, what loadImage gives, a raster graphics context, or null',
  defaultValue: null,
  coerce: (value) => (value === null || naturalSize(value) ? (value as ImageLike | null) : undefined),
};

const Base = Primitive.with({
  /** An image element must have loaded. After changing an image's pixels, call `invalidateDraw()`. */
  image: IMAGE,
  interpolation: enumTrait<ImageInterpolation>(['bilinear', 'nearest', 'bicubic']),
});

/**
 * An image, stretched to the bounds. A width or a height of 0 is taken from the image, in proportion, and again
 * from the next image unless it has been changed since.
 */
export class ImageComponent extends Base {
  static override readonly className: string = 'Image';

  /** The lengths that were taken from an image. */
  #taken: Point = [NaN, NaN];
  /** The image whose pixels have been asked for. */
  #awaited: EncodedImage | null = null;

  constructor(options?: OptionsOf<typeof Base>) {
    super(options);
    this.assignQuietly(() => this.#fit());
  }

  /** @internal */
  override drawMainlayer(gc: GraphicsContext): void {
    const { image } = this;
    // Only the screen can show it later. Anywhere else Kiva says that it has not been decoded.
    if (image instanceof EncodedImage && !image.decoded && this[NODE].windows().some(({ isPainting }) => isPainting)) {
      this.#await(image);
    } else if (image) {
      gc.setImageInterpolation(this.interpolation);
      gc.drawImage(image, this.rect);
    }
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'image') this.#fit();
    // Whatever follows a length of 0 is given anew, even if it is the same.
    else if (change.new === 0 && (name === 'width' || name === 'height'))
      this.#taken = name === 'width' ? [NaN, this.#taken[1]] : [this.#taken[0], NaN];
  }

  #await(image: EncodedImage): void {
    if (this.#awaited === image) return;
    this.#awaited = image;
    image.decode().then(
      () => this.invalidateDraw(),
      (cause: unknown) => reportFailure(this[NODE], cause),
    );
  }

  #fit(): void {
    holdFileOf(this.image);
    const [width, height] = naturalSize(this.image) ?? [0, 0];
    if (width * height === 0) return;
    const [across, down] = this.bounds.map((length, axis) => (length === this.#taken[axis] ? 0 : length)) as [
      number,
      number,
    ];
    const scale = across / width || down / height || 1;
    this.#taken = [across ? NaN : width * scale, down ? NaN : height * scale];
    this.bounds = [across || width * scale, down || height * scale];
  }
}
