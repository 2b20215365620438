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

// The data view
import './elements/tags/data-view.js';

// Windows, dialogs, actions and fields
import './elements/tags/pyface-dialog.js';

export * from './traits/index.js';
export * from './commands/index.js';
export * from './kiva/index.js';
export * from './layout/index.js';
export * from './preferences/index.js';
export * from './actions/index.js';
export * from './data-view/index.js';
export * from './enable/index.js';
export * from './elements/index.js';
