export * from './entry.js';

// For other folders, and not for users.
export type { MouseSuffix } from './events/handlers.js';
export { inverse, nested, SAME_FRAME, pointIn, pointOut } from './geometry/frame.js';
export type { Frame } from './geometry/frame.js';
export { toolFor } from './tools/edit-tool.js';
export type { Handle } from './tools/handle.js';
export { exportRect, prepareExport } from './window/exporting.js';
export type { Outline } from './window/marks.js';
export { SceneEditor } from './editing/scene-editor.js';
export { setTextOf, textPlace } from './editing/text-editing.js';

export { loadClippings } from './saving/load-clippings.js';
export { isConnector } from './components/connectors/is-connector.js';
export { spokenName } from './messages/component-name.js';
export { portOf } from './components/connectors/ends.js';
export { REPAINTER } from './scene/keys.js';
export { drawExport, SceneWatch, type PacedOptions } from './window/paced-export.js';
