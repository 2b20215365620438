import type { ActionItem, MenuBarManager, ToolBarManager } from '../../actions/index.js';
import { ActionManagerBuilder, handOver, MenuBarSchema, type Task } from '../../tasks/index.js';

/** A task's menu bar and tool bars, built from its schemas and additions. */
export class TaskBars {
  readonly menuBar: MenuBarManager | null;
  readonly toolBars: readonly ToolBarManager[];
  readonly #items: readonly ActionItem[];

  constructor(private readonly task: Task) {
    const builder = new ActionManagerBuilder({ additions: task.extraActions });
    const menus = builder.createActionManager(task.menuBar ?? new MenuBarSchema());
    this.menuBar = menus.items.length > 0 ? menus : null;
    this.toolBars = [...task.toolBars, ...builder.getAdditionalToolbarSchemas()].map((schema) =>
      builder.createActionManager(schema),
    );
    this.#items = [menus, ...this.toolBars].flatMap((bar) => bar.walk());
    handOver(this.#items, null, task);
  }

  /** The actions stop following the task and all that they found through it. */
  destroy(): void {
    handOver(this.#items, this.task, null);
  }
}
