// Using an application
export type { InputDriver, MouseButton } from './driver.js';
export { KeyClick, KeySequence, MouseClick, MouseDClick, MouseDrag } from './interactions.js';
export { Cell, Index, MenuItem, Port, Side, TargetById, TargetByName } from './locations.js';
export {
  DisplayedText,
  IsChecked,
  IsEnabled,
  IsVisible,
  Query,
  Selected,
  SelectedIndices,
  SelectedText,
} from './queries.js';
export { TargetRegistry } from './target-registry.js';
export { UITester } from './ui-tester.js';
export { UIWrapper } from './ui-wrapper.js';

// Waiting, cleaning up and dialogs
export { GuiTestAssistant } from './gui-test-assistant.js';
export { ModalDialogTester } from './modal-dialog-tester.js';

// Components and tools, with no DOM
export { EnableTestAssistant } from './enable-test-assistant.js';
export { RecordingGraphicsContext } from './recording-graphics-context.js';
export type { RecordedDrawing } from './recording-graphics-context.js';

export {
  Disabled,
  GuiAssertionError,
  InteractionNotSupported,
  LocationNotSupported,
  TargetNotFound,
  WaitTimeout,
} from './errors.js';
