/** Actions on a window or an application. In a task's bars, they find theirs by themselves. */

import { anyTrait, stringTrait, type HasTraits, type OptionsOf } from '../../traits/index.js';
import { taskLabels } from '../labels.js';
import type { TaskWindowLayout } from '../layouts.js';
import type { TaskHost } from '../task.js';
import { literal, TaskAction, TaskGroup, type GroupOptions } from './task-actions.js';

/** What these use of a `GuiApplication`. */
interface Application extends HasTraits {
  readonly windows: readonly TaskHost[];
  readonly activeWindow: TaskHost | null;
  createWindow(layout?: TaskWindowLayout | null): unknown;
  addWindow(window: never): unknown;
}

/** Its object is its `window`, else that of its task. */
export class WindowAction extends TaskAction.with({ window: anyTrait<HasTraits | null>(null) }) {
  /** @internal */
  protected override findObject(): void {
    const find = () => this.window ?? this.task?.window ?? null;
    this.followPath('task.window', find);
    this.observe('window', () => (this.object = find()));
  }
}

export class CloseWindowAction extends WindowAction {
  constructor(options?: OptionsOf<typeof WindowAction>) {
    super({ id: 'closeWindow', name: taskLabels.closeWindow, method: 'close', ...options });
  }
}

/** Its object is its `application`, else that of its task's window. */
export class GuiApplicationAction extends TaskAction.with({ application: anyTrait<HasTraits | null>(null) }) {
  /** @internal */
  protected override findObject(): void {
    const find = () => this.application ?? this.task?.window?.application ?? null;
    this.followPath('task.window.application', find);
    this.observe('application', () => (this.object = find()));
  }
}

type Options = OptionsOf<typeof GuiApplicationAction>;

export class ExitAction extends GuiApplicationAction {
  constructor(options?: Options) {
    super({ id: 'exit', name: taskLabels.exit, method: 'exit', ...options });
  }
}

export class AboutAction extends GuiApplicationAction {
  constructor(options?: Options) {
    super({ id: 'about', name: taskLabels.about, method: 'doAbout', ...options });
  }
}

/** Its object is the active window of its `application`, else of that of its task's window. */
export class ActiveWindowAction extends GuiApplicationAction {
  /** @internal */
  protected override findObject(): void {
    const find = () => ((this.application ?? this.task?.window?.application) as Application | null)?.activeWindow;
    this.followPath('task.window.application.activeWindow', find);
    this.followPath('application.activeWindow', find);
  }
}

export class CloseActiveWindowAction extends ActiveWindowAction {
  constructor(options?: Options) {
    super({ id: 'closeWindow', name: taskLabels.closeWindow, method: 'close', ...options });
  }
}

const CreateBase = GuiApplicationAction.with({
  id: stringTrait('newWindow'),
  /** For a `TasksApplication`: the tasks of the window. */
  layout: anyTrait<TaskWindowLayout | null>(null),
});

/** Opens another window. */
export class CreateWindowAction extends CreateBase {
  constructor(options?: OptionsOf<typeof CreateBase>) {
    super({ name: taskLabels.newWindow, ...options });
  }

  /** @internal */
  override perform(): unknown {
    const application = this.object as Application | null;
    return application?.addWindow(application.createWindow(this.layout) as never);
  }
}

/** Opens another window of a `TasksApplication`, with the tasks of its `layout`. */
export class CreateTaskWindowAction extends CreateWindowAction {}

/** A radio item for each window of the application. */
export class TaskWindowToggleGroup extends TaskGroup {
  constructor(options: GroupOptions = {}) {
    super({ id: 'TaskWindowToggleGroup', ...options });
    this.follow('task.window.application.windows.items.title', 'task.window.application.activeWindow');
  }

  /** @internal */
  protected entries(): ReturnType<TaskGroup['entries']> {
    const application = this.task?.window?.application as Application | null | undefined;
    return (application?.windows ?? []).map((window) => {
      const [checked, onPerform] = [window === application?.activeWindow, () => window.activate()];
      return [window, { name: literal(window.title), style: 'radio', checked, onPerform }];
    });
  }
}
