export { ActionContainer, Group } from './action-container.js';
export { ActionItem } from './action-item.js';
export { Action } from './action.js';
export type { ActionEvent } from './action.js';
export { ActionError } from './errors.js';
export { actionLabels } from './labels.js';
export { MenuBarManager, MenuManager, StatusBarManager, ToolBarManager } from './managers.js';
export { CommandAction, RedoAction, UndoAction } from './stack-actions.js';
/** @internal */
export { StackAction } from './stack-actions.js';
export { FieldAction, FormAction } from './widget-actions.js';
export type { FieldType, FormItem } from './widget-actions.js';
