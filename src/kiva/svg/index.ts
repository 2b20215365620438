export { SvgGraphicsContext } from './svg-graphics-context.js';
export type { SvgOptions } from './svg-graphics-context.js';
