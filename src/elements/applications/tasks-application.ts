import { Preferences } from '../../preferences/index.js';
import { SchemaAddition, Task, TaskError, TaskWindowLayout, type DockPaneFactory } from '../../tasks/index.js';
import {
  describeValue,
  functionTrait,
  HasTraits,
  instanceListTrait,
  instanceTrait,
  listTrait,
  stringTrait,
  type OptionsOf,
} from '../../traits/index.js';
import { GuiApplication } from './gui-application.js';
import { TaskWindow } from './task-window.js';

/** How to make one kind of task. */
export class TaskFactory extends HasTraits.with({
  /** Given to the task, unless it has its own. So is the name. */
  id: stringTrait(),
  name: stringTrait(),
  factory: functionTrait<() => Task>(),
}) {}

const Base = GuiApplication.with({
  taskFactories: instanceListTrait(TaskFactory),
  /** The windows that it starts with. The default is one, with the first factory's task. */
  defaultLayout: instanceListTrait(TaskWindowLayout),
  /** These two go to every task. */
  extraActions: instanceListTrait(SchemaAddition),
  extraDockPaneFactories: listTrait(functionTrait<DockPaneFactory>()),
  /** Where its windows keep their layouts. With none, they are forgotten. */
  preferences: instanceTrait(Preferences),
});

/** An application whose windows are `TaskWindow`s. */
export class TasksApplication extends Base {
  constructor(options?: OptionsOf<typeof Base>) {
    super(options);
    this.observe('windows.items.tasks.items', () => this.refreshGetters());
    this.observe('windows.items.activeTask', () => this.refreshGetters());
  }

  /** Those of all its windows. */
  get tasks(): Task[] {
    return this.windows.flatMap((window) => (window instanceof TaskWindow ? [...window.tasks] : []));
  }

  get activeTask(): Task | null {
    return this.activeWindow instanceof TaskWindow ? this.activeWindow.activeTask : null;
  }

  /** A new task from the factory of that id, or `null` if there is none. */
  createTask(id: string): Task | null {
    const factory = this.taskFactories.find((each) => each.id === id);
    if (!factory) return null;
    const task: unknown = factory.factory?.();
    if (!(task instanceof Task))
      throw new TaskError(`The factory "${id}" must give a Task, not ${describeValue(task)}.`);
    task.id ||= id;
    task.name ||= factory.name;
    task.extraActions.push(...this.extraActions);
    task.extraDockPaneFactories.push(...this.extraDockPaneFactories);
    return task;
  }

  /** Makes a window with the tasks of a layout, and does not open it. What was stored for it comes before the layout. */
  override createWindow(layout?: TaskWindowLayout | null): TaskWindow {
    const given = layout ?? this.#layouts()[0] ?? new TaskWindowLayout();
    const window = this.windowFactory?.() ?? new TaskWindow();
    if (!(window instanceof TaskWindow))
      throw new TaskError(`windowFactory must give a TaskWindow, not ${describeValue(window)}.`);
    window.application = this;
    window.preferences ??= this.preferences;
    if (window.id === 'window') window.id = `${this.id}.window${this.windows.length + 1}`;
    window.size ??= given.size;
    window.position ??= given.position;
    window.firstTask = given.getActiveTask();
    for (const item of given.items) {
      const task = this.createTask(typeof item === 'string' ? item : (item.id ?? ''));
      if (task && typeof item !== 'string') task.defaultLayout = item;
      if (task) window.addTask(task);
    }
    return window;
  }

  /** @internal */
  protected override *createFirstWindows(): Iterable<TaskWindow> {
    if (this.windows.length === 0) for (const layout of this.#layouts()) yield this.createWindow(layout);
  }

  #layouts(): readonly TaskWindowLayout[] {
    const ids = this.taskFactories.slice(0, 1).map(({ id }) => id);
    return this.defaultLayout.length > 0 ? this.defaultLayout : [new TaskWindowLayout(...ids)];
  }
}
