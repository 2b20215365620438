export * from './entry.js';

// For other folders, and not for users.
export { scaleOf } from './affine.js';
