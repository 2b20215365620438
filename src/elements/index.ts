export type { TagTypes } from './generated/tag-types.js';

// Undo
export { CommandStackElement } from './command-stack/command-stack-element.js';
export { commandStackContext } from './shared/stack-context.js';
export { pageCommandStack } from './shared/stack-controller.js';

// Selections
export { selectionProviderFor, shareSelection } from './selection/element-provider.js';
export type { SelectionProviderOptions } from './selection/element-provider.js';

// The canvas and its shapes
export { CanvasElement } from './canvas/canvas-element.js';
export type { ComponentChangeEvent } from './canvas/window-events.js';
export { canvasActions } from './canvas/canvas-actions.js';
export type { CanvasActions } from './canvas/canvas-actions.js';
export type { CanvasEditor } from './canvas/canvas-editor.js';
export type { CanvasExportFormat, CanvasExportOptions } from './canvas/export.js';
export { ComponentElement } from './shapes/component-element.js';
export { ConnectorElement } from './shapes/connector-element.js';
export type { ConnectorTarget } from './shapes/connector-element.js';
export { ContainerElement } from './shapes/container-element.js';
export { ImageElement } from './shapes/image-element.js';
export { LabelElement } from './shapes/label-element.js';
export { PathElement } from './shapes/path-element.js';
export { BoxElement, EllipseElement, LineElement, PolygonElement } from './shapes/shape-elements.js';

// The data view
export { DataColumnElement } from './data-view/data-column-element.js';
export { DataViewElement } from './data-view/data-view-element.js';
export { FileDropHandler } from './data-view/file-drop-handler.js';
export type {
  CellContext,
  CellEditor,
  CellEditorFactory,
  CellRenderer,
  DataViewDropHandler,
} from './data-view/types.js';
export type { SelectionMode, SelectionType } from '../data-view/view/index.js';

// Windows, dialogs, actions and fields
export { ApplicationWindowElement } from './application-window/application-window-element.js';
export { DialogElement } from './frames/dialog-element.js';
export { AboutDialog } from './standard-dialogs/about-dialog.js';
export { chooseOne } from './standard-dialogs/choose-one.js';
export { dialogLabels } from './standard-dialogs/dialog-labels.js';
export { Dialog } from './standard-dialogs/dialog.js';
export type { DialogButton } from './standard-dialogs/dialog.js';
export { editTraits } from './standard-dialogs/edit-traits.js';
export { confirm, error, information, warning } from './standard-dialogs/message-dialogs.js';
export { ProgressDialog } from './standard-dialogs/progress-dialog.js';
export { getColor, getFont } from './standard-dialogs/value-dialogs.js';
export { ColorFieldElement } from './fields/color-field-element.js';
export { ComboFieldElement } from './fields/combo-field-element.js';
export { FieldElement } from './fields/field-element.js';
export { fieldLabels } from './fields/field-labels.js';
export { FontFieldElement } from './fields/font-field-element.js';
export { PyfaceHeadingElement } from './fields/heading-element.js';
export { PyfaceImageElement } from './fields/image-element.js';
export { PyfaceLabelElement } from './fields/label-element.js';
export { SliderFieldElement } from './fields/slider-field-element.js';
export { SpinFieldElement } from './fields/spin-field-element.js';
export { TextFieldElement } from './fields/text-field-element.js';
export { TimeFieldElement } from './fields/time-field-element.js';
export { ToggleFieldElement } from './fields/toggle-field-element.js';
export { clipboard, ClipboardError } from './files/clipboard.js';
export { DirectoryDialog } from './files/directory-dialog.js';
export { FileDialog } from './files/file-dialog.js';
export { FileDialogError } from './files/file-system.js';
export { FormElement } from './form/form-element.js';
export { ActionElement } from './menus/action-element.js';
export { MenuBarElement } from './menus/menu-bar-element.js';
export { MenuElement } from './menus/menu-element.js';
export { StatusBarElement } from './menus/status-bar-element.js';
export { ToolBarElement } from './menus/tool-bar-element.js';
export { SplitElement } from './split/split-element.js';
export { WindowError } from './frames/frame-element.js';
export { windowLabels } from './frames/window-labels.js';
export { CANCEL, NO, OK, YES } from './frames/return-codes.js';
export type { ReturnCode } from './frames/return-codes.js';
export { WindowElement } from './frames/window-element.js';

// Docks, applications and the code editor
export { ApplicationWindow } from './applications/application-window.js';
export { TraitsDockPane, TraitsEditor, TraitsTaskPane } from './applications/form-panes.js';
export { GuiApplication } from './applications/gui-application.js';
export { PyfaceWindow } from './applications/pyface-window.js';
export { TaskWindow } from './applications/task-window.js';
export { TaskFactory, TasksApplication } from './applications/tasks-application.js';
export { CodeEditorElement } from './code-editor/code-editor-element.js';
export { codeEditorLabels } from './code-editor/code-labels.js';
export type { CodeSelection, LineMark } from './code-editor/lines.js';
export { PythonEditor } from './code-editor/python-editor.js';
export { DockElement } from './dock/dock-element.js';
export { dockLabels } from './dock/dock-labels.js';
export { DockPaneElement } from './dock/dock-pane-element.js';
