export * from './entry.js';

// For other folders, and not for users.
export { handOver } from './actions/task-actions.js';
export { arrange, confined, LEAST } from './dock/arrange.js';
export type { Arrangement, Divider, Group, Room } from './dock/arrange.js';
export { admit, dock, forget, move, raise, resize, setClosed } from './dock/changes.js';
export type { DockPlace } from './dock/changes.js';
export { placeAt } from './dock/drop.js';
export { idAt, listAt, readDockState, recordAt, storedObject } from './dock/read-state.js';
export { AREAS, EMPTY_DOCK, floatOf, placeOf, SIDES } from './dock/state.js';
export type { Box } from './dock/state.js';
export type { EditorGroups } from './editor-area-pane.js';
export { itemIn, layoutOf, nodeOf, stateOf } from './layout-state.js';
export type { Part } from './panes.js';
export type { DockPaneFactory, TaskHost } from './task.js';
export { unlessVetoed } from './vetoable-event.js';
