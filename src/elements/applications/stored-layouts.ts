/** A task window's layouts as one preference: `{ version: 1, activeTask, tasks: { [id]: layout } }`. */

import type { Preferences } from '../../preferences/index.js';
import { idAt, readDockState, recordAt, storedObject, type DockState } from '../../tasks/index.js';
import { reportUncaught } from '../../traits/index.js';

export class StoredLayouts {
  activeTask: string | null = null;
  /** Those of tasks that the window does not have this time are kept too. */
  readonly tasks = new Map<string, DockState>();

  /** A preference that cannot be read is reported, and stays as it is until a layout changes. */
  constructor(
    private readonly preferences: Preferences,
    private readonly path: string,
  ) {
    const text = preferences.get(path);
    if (!text) return;
    try {
      const { activeTask, tasks } = storedObject(text);
      const states = Object.entries(recordAt('tasks', tasks)).map(([id, state]) => [id, readDockState(state)] as const);
      this.activeTask = (activeTask ?? null) === null ? null : idAt('activeTask', activeTask);
      for (const [id, state] of states) this.tasks.set(id, state);
    } catch (error) {
      reportUncaught(error);
    }
  }

  save(): void {
    const { activeTask, tasks } = this;
    this.preferences.set(this.path, JSON.stringify({ version: 1, activeTask, tasks: Object.fromEntries(tasks) }));
  }
}
