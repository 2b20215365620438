export { PdfGraphicsContext } from './pdf-graphics-context.js';
