// Undo
export { CommandStackElement } from './command-stack/command-stack-element.js';
export type { CommandStackEvents } from './command-stack/command-stack-element.js';
export { commandStackContext } from './shared/stack-context.js';
export { pageCommandStack } from './shared/stack-controller.js';

// The canvas and its shapes
export { CanvasElement } from './canvas/canvas-element.js';
export type { CanvasEvents, ComponentChangeEvent } from './canvas/canvas-element.js';
export type { CanvasExportFormat, CanvasExportOptions } from './canvas/export.js';
export { ComponentElement } from './shapes/component-element.js';
export type { ComponentEvents } from './shapes/component-element.js';
export { ContainerElement } from './shapes/container-element.js';
export { ImageElement } from './shapes/image-element.js';
export type { ImageEvents } from './shapes/image-element.js';
export { LabelElement } from './shapes/label-element.js';
export { BoxElement, EllipseElement, LineElement, PolygonElement } from './shapes/shape-elements.js';

// The data view
export { DataViewElement } from './data-view/data-view-element.js';
export { FileDropHandler } from './data-view/file-drop-handler.js';
export type { FileDropHandlerOptions } from './data-view/file-drop-handler.js';
export type {
  CellContext,
  CellEditor,
  CellEditorFactory,
  CellRenderer,
  DataViewDropHandler,
  DataViewEvents,
} from './data-view/types.js';
export type { SelectionMode, SelectionType } from './data-view/view/selected-items.js';

// Windows, dialogs, actions and fields
export { DialogElement } from './dialog/dialog-element.js';
export { WindowError, windowLabels } from './window/frame-element.js';
export type { WindowLifeCycleEvents } from './window/frame-element.js';
export { CANCEL, NO, OK, YES } from './window/return-codes.js';
export type { ReturnCode } from './window/return-codes.js';
