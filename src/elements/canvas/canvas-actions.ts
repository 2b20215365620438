import { Action } from '../../actions/index.js';
import { canvasLabels } from '../../enable/index.js';
import type { CanvasElement } from './canvas-element.js';

const SHEETS = 'M9 9h11v11H9zM5 15H4V4h11v1';
const PAIR = 'M7 7h6v6H7zm6 4h4v6h-6v-4';

/** Each action's keys, what it needs to be enabled, and its icon. */
const ACTIONS = {
  cut: [
    'Ctrl+X',
    'copy',
    'M4 18a3 3 0 1 0 6 0 3 3 0 1 0-6 0m10 0a3 3 0 1 0 6 0 3 3 0 1 0-6 0M8.6 15.5 17 3m-1.6 12.5L7 3',
  ],
  copy: ['Ctrl+C', 'copy', SHEETS],
  paste: ['Ctrl+V', null, 'M9 5H5v16h14V5h-4M9 3h6v4H9z'],
  duplicate: ['Ctrl+D', 'copy', `${SHEETS}m-3 9.5h5M14.5 12v5`],
  delete: ['Delete', 'delete', 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5m4-5v5'],
  group: ['Ctrl+G', 'group', `M3 3h18v18H3z${PAIR}`],
  ungroup: ['Ctrl+Shift+G', 'ungroup', `M3 7V3h4m10 0h4v4m0 10v4h-4M7 21H3v-4${PAIR}`],
} as const;

export type CanvasActions = Readonly<Record<keyof typeof ACTIONS, Action>>;

/**
 * Actions for menus and tool bars that edit a canvas's selection. Each is enabled while it has something to act on,
 * and the canvas is `editable`.
 *
 * @example
 * menu.manager = new MenuManager(...Object.values(canvasActions(canvas)));
 */
export function canvasActions(canvas: CanvasElement): CanvasActions {
  const { editor } = canvas;
  const entries = (Object.keys(ACTIONS) as (keyof typeof ACTIONS)[]).map((id) => {
    const [accelerator, need, image] = ACTIONS[id];
    const action = new Action({
      id,
      name: canvasLabels.actions[id],
      accelerator,
      image,
      onPerform: () => editor.attempt(id),
    });
    const update = () => (action.enabled = canvas.editable && !canvas.disabled && (need === null || editor.can[need]));
    editor.followers.add(update);
    update();
    return [id, action] as const;
  });
  return Object.fromEntries(entries) as CanvasActions;
}
