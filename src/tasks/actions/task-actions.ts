/** Listening actions whose object is found from a task. The task's window sets `task` as it builds the bars. */

import { Action, Group, tasksOfActions, type ActionItem } from '../../actions/index.js';
import { instanceTrait, stringTrait, type OptionsOf } from '../../traits/index.js';
import { Task } from '../task.js';
import { ListeningAction } from './listening-action.js';

const Base = ListeningAction.with({ task: instanceTrait(Task) });
type Options = OptionsOf<typeof Base>;

/** Its object is the task. */
export class TaskAction extends Base {
  constructor(options?: Options) {
    super(options);
    this.findObject();
  }

  /** @internal */
  protected findObject(): void {
    this.followPath('task.id', () => this.task);
  }
}

/** Its object is the task's window. */
export class TaskWindowAction extends TaskAction {
  /** @internal */
  protected override findObject(): void {
    this.followPath('task.window');
  }
}

/** Its object is the task's central pane. */
export class CentralPaneAction extends TaskAction {
  /** @internal */
  protected override findObject(): void {
    this.followPath('task.centralPane');
  }
}

/** Its object is the active editor of the task's centre. */
export class EditorAction extends TaskAction {
  /** @internal */
  protected override findObject(): void {
    // A centre that is no editor area is passed over, though only if it is met after the observing has begun.
    const { task } = this;
    this.task = null;
    this.followPath('task.centralPane.activeEditor');
    this.task = task;
  }
}

/** Its object is the task's dock pane of that id. */
export class DockPaneAction extends TaskAction.with({ dockPaneId: stringTrait() }) {
  /** @internal */
  protected override findObject(): void {
    const find = () => this.task?.dockPanes.find(({ id }) => id === this.dockPaneId) ?? null;
    this.followPath('task.dockPanes.items', find);
    this.observe('dockPaneId', () => (this.object = find()));
  }
}

export const literal = (name: string) => name.replaceAll('&', '&&');

export interface GroupOptions {
  readonly id?: string;
  readonly separator?: boolean;
  readonly task?: Task | null;
}

// `with` cannot type a constructor that takes any number of items before its options.
const GroupBase = Group.with({ task: instanceTrait(Task) }) as unknown as new (
  options: GroupOptions,
) => Group & { task: Task | null };

/** A group that fills itself with an action for each of some things that its task has. */
export abstract class TaskGroup extends GroupBase {
  readonly #actions = new WeakMap<object, Action>();

  /** @internal */
  protected follow(...paths: `${string}.${string}`[]): void {
    for (const path of paths) this.observe(path, () => this.#fill());
    this.#fill();
  }

  /** @internal What to show, and what each one's action is to be like. */
  protected abstract entries(): [owner: object, options: OptionsOf<typeof Action>][];

  #fill(): void {
    const items = this.entries().map(([owner, options]) => {
      const action = Object.assign(this.#actions.get(owner) ?? new Action(), options);
      this.#actions.set(owner, action);
      return action;
    });
    if (items.length !== this.items.length || items.some((item, at) => item !== this.items[at])) this.items = items;
  }
}

/** A check item for each closable dock pane of the task, in the order of their names. */
export class DockPaneToggleGroup extends TaskGroup {
  constructor(options: GroupOptions = {}) {
    super({ id: 'DockPaneToggleGroup', ...options });
    this.follow('task.dockPanes.items.*');
  }

  /** @internal */
  protected entries(): ReturnType<TaskGroup['entries']> {
    const panes = (this.task?.dockPanes ?? []).filter(({ closable }) => closable);
    return panes
      .sort((a, b) => a.name.localeCompare(b.name))
      .map((pane) => {
        const onPerform = (isOn: boolean) => (isOn ? pane.show() : pane.hide());
        return [pane, { id: pane.id, name: literal(pane.name), style: 'toggle', checked: pane.visible, onPerform }];
      });
  }
}

/** A radio item for each task of the window, if it has more than one. */
export class TaskToggleGroup extends TaskGroup {
  constructor(options: GroupOptions = {}) {
    super({ id: 'TaskToggleGroup', ...options });
    this.follow('task.window.tasks.items.name', 'task.window.activeTask');
  }

  /** @internal */
  protected entries(): ReturnType<TaskGroup['entries']> {
    const window = this.task?.window;
    return (window && window.tasks.length > 1 ? window.tasks : []).map((task) => {
      const onPerform = () => window?.activateTask(task);
      return [
        task,
        { id: task.id, name: literal(task.name), style: 'radio', checked: task === window?.activeTask, onPerform },
      ];
    });
  }
}

/** Gives a task to every action and group inside an item that has none, or with `null` takes `from` back. */
export function handOver(items: readonly ActionItem[], from: Task | null, to: Task | null): void {
  for (const item of items) {
    if ((item instanceof TaskAction || item instanceof TaskGroup) && item.task === from) item.task = to;
    if ((tasksOfActions.get(item) ?? null) !== from) continue;
    if (to) tasksOfActions.set(item, to);
    else tasksOfActions.delete(item);
  }
}
