// Undo
import './elements/tags/pyface-command-stack.js';

// The canvas and its shapes
import './elements/tags/enable-canvas.js';
import './elements/tags/enable-box.js';
import './elements/tags/enable-ellipse.js';
import './elements/tags/enable-line.js';
import './elements/tags/enable-polygon.js';
import './elements/tags/enable-label.js';
import './elements/tags/enable-image.js';
import './elements/tags/enable-container.js';
import './elements/tags/enable-path.js';
import './elements/tags/enable-connector.js';

// The data view
import './elements/tags/data-view.js';
import './elements/tags/data-column.js';

// Windows, dialogs, actions and fields
import './elements/tags/pyface-action.js';
import './elements/tags/pyface-application-window.js';
import './elements/tags/pyface-code-editor.js';
import './elements/tags/pyface-color-field.js';
import './elements/tags/pyface-combo-field.js';
import './elements/tags/pyface-dialog.js';
import './elements/tags/pyface-dock.js';
import './elements/tags/pyface-dock-pane.js';
import './elements/tags/pyface-font-field.js';
import './elements/tags/pyface-form.js';
import './elements/tags/pyface-heading.js';
import './elements/tags/pyface-image.js';
import './elements/tags/pyface-label.js';
import './elements/tags/pyface-menu-bar.js';
import './elements/tags/pyface-menu.js';
import './elements/tags/pyface-slider-field.js';
import './elements/tags/pyface-spin-field.js';
import './elements/tags/pyface-split.js';
import './elements/tags/pyface-status-bar.js';
import './elements/tags/pyface-text-field.js';
import './elements/tags/pyface-time-field.js';
import './elements/tags/pyface-toggle-field.js';
import './elements/tags/pyface-tool-bar.js';
import './elements/tags/pyface-window.js';

export * from './traits/entry.js';
export * from './commands/index.js';
export * from './kiva/entry.js';
export * from './layout/entry.js';
export * from './preferences/index.js';
export * from './selection/index.js';
export * from './actions/entry.js';
export * from './data-view/index.js';
export * from './enable/entry.js';
export * from './tasks/entry.js';
export * from './elements/index.js';
