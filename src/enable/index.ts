export * from './entry.js';

// For other folders, and not for users.
export type { MouseSuffix } from './events/handlers.js';
export { inverse, nested, pointIn, pointOut } from './geometry/frame.js';
export type { Frame } from './geometry/frame.js';
export { toolFor } from './tools/edit-tool.js';
export type { Handle } from './tools/handle.js';
export { exportRect, prepareExport } from './window/exporting.js';
export type { Outline } from './window/marks.js';
