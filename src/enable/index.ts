export * from './entry.js';

// For other folders, and not for users.
export { pointIn } from './geometry/frame.js';
