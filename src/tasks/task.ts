import { StatusBarManager } from '../actions/index.js';
import { CommandStack } from '../commands/index.js';
import {
  anyTrait,
  functionTrait,
  HasTraits,
  instanceListTrait,
  instanceTrait,
  listTrait,
  stringTrait,
} from '../traits/index.js';
import { MenuBarSchema, SchemaAddition, ToolBarSchema } from './actions/schemas.js';
import { TaskError } from './errors.js';
import { TaskLayout } from './layouts.js';
import { DockPane, TaskPane } from './panes.js';

/** What a task and its actions use of the `TaskWindow` that has it. */
export interface TaskHost extends HasTraits {
  readonly title: string;
  readonly control: HTMLElement | null;
  readonly tasks: readonly Task[];
  readonly activeTask: Task | null;
  readonly application: HasTraits | null;
  activateTask(task: Task): void;
  resetLayout(): void;
  activate(): void;
  close(options?: { force?: boolean }): Promise<boolean>;
}

export type DockPaneFactory = (options: { task: Task }) => DockPane;

/**
 * One way of working: a centre, panes at its sides, and its own bars. A `TaskWindow` shows one at a time.
 *
 * @example
 * class Sketch extends Task {
 *   createCentralPane() {
 *     return new EditorAreaPane();
 *   }
 * }
 * window.addTask(new Sketch({ id: 'sketch', name: 'Sketch' }));
 */
export class Task extends HasTraits.with({
  /** Names it in layouts. */
  id: stringTrait(),
  name: stringTrait(),
  /** Where its panes start. With none, each is at its `dockArea` if it is `visible`. */
  defaultLayout: instanceTrait(TaskLayout),
  menuBar: instanceTrait(MenuBarSchema),
  toolBars: instanceListTrait(ToolBarSchema),
  statusBar: instanceTrait(StatusBarManager),
  extraActions: instanceListTrait(SchemaAddition),
  extraDockPaneFactories: listTrait(functionTrait<DockPaneFactory>()),
  /** The history while no editor is active. */
  commandStack: instanceTrait(CommandStack, { create: () => new CommandStack() }),
  /** Its window fills in this, and the panes. */
  window: anyTrait<TaskHost | null>(null),
  centralPane: instanceTrait(TaskPane),
  dockPanes: instanceListTrait(DockPane),
}) {
  /** Every task must override it. */
  createCentralPane(): TaskPane {
    throw new TaskError(`The task "${this.id || this.name}" must override createCentralPane().`);
  }

  createDockPanes(): DockPane[] {
    return [];
  }

  /** Called before it is first shown. */
  initialized(): void {
    // For subclasses.
  }

  /** Called each time that it has been shown. */
  activated(): void {
    // For subclasses.
  }

  /** Called before its panes are destroyed. */
  prepareDestroy(): void {
    // For subclasses.
  }
}
