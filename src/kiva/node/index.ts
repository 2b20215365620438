export { ImageGraphicsContext } from './image-graphics-context.js';
