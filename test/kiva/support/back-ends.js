// Each back end, as a function from drawing code to the pixels that a viewer of its output would see.

import { CanvasGraphicsContext, SvgGraphicsContext } from 'enable-elements/kiva';
import { PdfGraphicsContext } from 'enable-elements/kiva/pdf';
import { getDocument, PDFWorker, GlobalWorkerOptions } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { onWhite } from './scenes.js';

export function blankContext(width, height) {
  return new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
}

export async function decodeImage(blob) {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  await image.decode().finally(() => URL.revokeObjectURL(image.src));
  const context = blankContext(image.width, image.height);
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

export function onCanvas(width, height, draw, pixelScale = 1) {
  const { canvas } = blankContext(width * pixelScale, height * pixelScale);
  return onWhite(new CanvasGraphicsContext(canvas, { pixelScale }), draw).getImageData();
}

export const renderSvg = (svg) => decodeImage(new Blob([svg], { type: 'image/svg+xml' }));

// pdf.js iterates over a stream, which WebKit cannot.
ReadableStream.prototype[Symbol.asyncIterator] ??= async function* () {
  const reader = this.getReader();
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
};

GlobalWorkerOptions.workerSrc = '/node_modules/pdfjs-dist/legacy/build/pdf.worker.min.mjs';
let worker;

/** Opens a PDF with pdf.js, in fonts of its own. */
export function openPdf(bytes) {
  const fonts = { standardFontDataUrl: '/node_modules/pdfjs-dist/standard_fonts/', useSystemFonts: false };
  return getDocument({ data: bytes.slice(), worker: (worker ??= new PDFWorker()), stopAtErrors: true, ...fonts })
    .promise;
}

export async function renderPdf(bytes, pageNumber = 1) {
  const page = await (await openPdf(bytes)).getPage(pageNumber);
  const viewport = page.getViewport({ scale: 1 });
  const canvas = Object.assign(document.createElement('canvas'), { width: viewport.width, height: viewport.height });
  await page.render({ canvas, viewport }).promise;
  return canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
}

export const backEnds = {
  canvas: onCanvas,
  SVG: (width, height, draw) => renderSvg(onWhite(new SvgGraphicsContext(width, height), draw).toSvg()),
  PDF: async (width, height, draw) => renderPdf(await onWhite(new PdfGraphicsContext(width, height), draw).toPdf()),
};
