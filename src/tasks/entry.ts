export { ActionManagerBuilder } from './actions/builder.js';
export { ListeningAction } from './actions/listening-action.js';
export {
  ActionSchema,
  GroupSchema,
  MenuBarSchema,
  MenuSchema,
  Schema,
  SchemaAddition,
  ToolBarSchema,
} from './actions/schemas.js';
export {
  CentralPaneAction,
  DockPaneAction,
  DockPaneToggleGroup,
  EditorAction,
  TaskAction,
  TaskToggleGroup,
  TaskWindowAction,
} from './actions/task-actions.js';
export {
  AboutAction,
  ActiveWindowAction,
  CloseActiveWindowAction,
  CloseWindowAction,
  CreateTaskWindowAction,
  CreateWindowAction,
  ExitAction,
  GuiApplicationAction,
  TaskWindowToggleGroup,
  WindowAction,
} from './actions/window-actions.js';
export type { DockArea, DockState } from './dock/state.js';
export { EditorAreaPane } from './editor-area-pane.js';
export type { EditorFactory } from './editor-area-pane.js';
export { Editor } from './editor.js';
export { DockLayoutError, TaskError } from './errors.js';
export { taskLabels } from './labels.js';
export {
  DockLayout,
  HSplitter,
  PaneItem,
  Splitter,
  Tabbed,
  TaskLayout,
  TaskWindowLayout,
  VSplitter,
} from './layouts.js';
export type { PaneLayoutItem } from './layouts.js';
export { DockPane, TaskPane } from './panes.js';
export type { PaneContents } from './panes.js';
export { Task } from './task.js';
export type { VetoableEvent } from './vetoable-event.js';
