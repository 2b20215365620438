export * from './entry.js';

// For other folders, and not for users.
export { scaleOf } from './affine.js';
export { announceFonts } from './fonts/font-events.js';
export { fromBase64, toBase64 } from './images/bytes.js';
export { EncodedImage } from './images/encoded-image.js';
export { imageFileOf } from './images/image-file.js';
export { fetchFileOf, fileOf, holdFileOf, lastingUrlOf } from './images/origin.js';
export { bytesOf, pictureOf, sizeOfImage } from './images/picture.js';
export { holdsPixels, SAFE_PIXELS } from './platform.js';
export { pathFromData } from './paths/path-data.js';
export { ImageQueue } from './images/image-queue.js';
