import { GraphicsContext, type ImageInterpolation, type ImageLike, type Point } from '../../../kiva/index.js';
import { enumTrait, type OptionsOf, type Trait, type TraitChange } from '../../../traits/index.js';
import { Primitive } from './shape.js';

type Sized = Partial<Record<`${'natural' | 'video' | 'display'}${'Width' | 'Height'}` | 'width' | 'height', unknown>>;

/** The size that `drawImage` would give an image, or `null` if it is none. */
export function naturalSize(image: unknown): Point | null {
  if (image instanceof GraphicsContext) return [image.width(), image.height()];
  const sized = (image ?? {}) as Sized;
  const width = sized.naturalWidth ?? sized.videoWidth ?? sized.displayWidth ?? sized.width;
  const height = sized.naturalHeight ?? sized.videoHeight ?? sized.displayHeight ?? sized.height;
  return typeof width === 'number' && typeof height === 'number' ? [width, height] : null;
}

const IMAGE: Trait<ImageLike | null> = {
  kind: 'image',
  accepts: 'a canvas image source, { width, height, data }, a raster graphics context, or null',
  defaultValue: null,
  coerce: (value) => (value === null || naturalSize(value) ? (value as ImageLike | null) : undefined),
};

const Base = Primitive.with({
  /** An image element must have loaded. After changing an image's pixels, call `invalidateDraw()`. */
  image: IMAGE,
  interpolation: enumTrait<ImageInterpolation>(['bilinear', 'nearest', 'bicubic']),
});

/** An image, stretched to the bounds. A width or a height of 0 is taken from the image, in proportion. */
export class ImageComponent extends Base {
  static override readonly className: string = 'Image';

  constructor(options?: OptionsOf<typeof Base>) {
    super(options);
    this.assignQuietly(() => this.#fit());
  }

  /** @internal */
  override drawMainlayer(gc: GraphicsContext): void {
    if (!this.image) return;
    gc.setImageInterpolation(this.interpolation);
    gc.drawImage(this.image, this.rect);
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (name === 'image') this.#fit();
  }

  #fit(): void {
    const [width, height] = naturalSize(this.image) ?? [0, 0];
    if (width * height === 0) return;
    const scale = this.width / width || this.height / height || 1;
    this.bounds = [this.width || width * scale, this.height || height * scale];
  }
}
