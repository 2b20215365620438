/** What a page's operators refer to by name: opacities, gradients, images and forms. */

import type { Chore, Color } from '../../traits/index.js';
import type { Rect } from '../affine.js';
import { numbers } from '../backends/vector.js';
import { unrollGradient, type Gradient } from '../gradient.js';
import type { PdfImage } from './pdf-images.js';
import { addObject, type KitDocument, type Reference } from './pdfkit.js';

type Kind = 'ExtGState' | 'Pattern' | 'XObject';
type Write = PdfImage['write'];

const cornersOf = ([x, y, width, height]: Rect) => [x, y, x + width, y + height];

function shadingOf(gradient: Gradient, colorSpace: string, channelsOf: (color: Color) => readonly number[]): object {
  const { start, end, radius, stops } = unrollGradient(gradient);
  const spans = stops.slice(1).flatMap((to, index) => {
    const from = stops[index];
    return from && to.offset > from.offset ? [{ from, to }] : [];
  });
  return {
    ShadingType: radius === null ? 2 : 3,
    ColorSpace: colorSpace,
    Coords: radius === null ? [...start, ...end] : [...start, 0, ...end, radius],
    Extend: [true, true],
    Function: {
      FunctionType: 3,
      Domain: [0, 1],
      Bounds: spans.slice(1).map(({ from }) => from.offset),
      Encode: spans.flatMap(() => [0, 1]),
      Functions: spans.map(({ from, to }) => ({
        FunctionType: 2,
        Domain: [0, 1],
        N: 1,
        C0: channelsOf(from.color),
        C1: channelsOf(to.color),
      })),
    },
  };
}

/** Each resource is kept once, and can be written into any number of documents. */
export class Resources {
  readonly #byKey = new Map<string, { kind: Kind; name: string; write: Write }>();

  /** The dictionaries that every page shares. `forms` are those that the document has made itself. */
  *writeTo(document: KitDocument, forms: Record<string, Reference>): Chore<Partial<Record<Kind, Reference>>> {
    const tables: Partial<Record<Kind, Record<string, Reference>>> = { XObject: { ...forms } };
    for (const { kind, name, write } of [...this.#byKey.values()]) {
      const written = write(document);
      (tables[kind] ??= {})[name] = 'next' in written ? yield* written : written;
      yield;
    }
    return Object.fromEntries(Object.entries(tables).map(([kind, table]) => [kind, addObject(document, table)]));
  }

  /** The operator that sets the opacity of fills and of strokes. */
  opacity(fill: number, stroke: number): string {
    if (fill === 1 && stroke === 1) return '';
    return `${this.#name('ExtGState', `${fill} ${stroke}`, (document) => addObject(document, { ca: fill, CA: stroke }))} gs\n`;
  }

  /** The operators that fill with a gradient. A shading has no alpha, so that becomes a mask. */
  gradient(gradient: Gradient): string {
    const { matrix, area, stops } = gradient;
    const key = JSON.stringify(gradient);
    const pattern = this.#name('Pattern', key, (document) =>
      addObject(document, {
        PatternType: 2,
        Matrix: matrix,
        Shading: shadingOf(gradient, 'DeviceRGB', ({ rgb }) => rgb),
      }),
    );
    const color = `/Pattern cs ${pattern} scn\n`;
    if (stops.every((stop) => stop.color.alpha === 1)) return color;
    const mask = this.#name('ExtGState', key, (document) => {
      const form = {
        Subtype: 'Form',
        BBox: cornersOf([area[0] - 1, area[1] - 1, area[2] + 2, area[3] + 2]),
        Group: { S: 'Transparency', CS: 'DeviceGray' },
        Resources: { Shading: { S: shadingOf(gradient, 'DeviceGray', ({ alpha }) => [alpha]) } },
      };
      return addObject(document, {
        SMask: { S: 'Luminosity', G: addObject(document, form, `${numbers(matrix)} cm /S sh`) },
      });
    });
    return `${mask} gs\n${color}`;
  }

  /** The operator that runs `content`, in the colours and the pen of wherever it is used. */
  form(content: string, box: Rect): string {
    const write: Write = (document) =>
      addObject(document, { Subtype: 'Form', BBox: cornersOf(box), Resources: {} }, content);
    return `${this.#name('XObject', `${box.join()} ${content}`, write)} Do`;
  }

  /** The operator that paints an image over the unit square. */
  image({ key, write }: PdfImage): string {
    return `${this.#name('XObject', key, write)} Do`;
  }

  #name(kind: Kind, key: string, write: Write): string {
    let resource = this.#byKey.get(kind + key);
    if (!resource) this.#byKey.set(kind + key, (resource = { kind, name: `R${this.#byKey.size}`, write }));
    return `/${resource.name}`;
  }
}
