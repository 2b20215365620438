import { UndoManager } from '../../commands/index.js';
import { Preferences } from '../../preferences/index.js';
import {
  EditorAreaPane,
  Task,
  TaskError,
  TaskPane,
  TaskWindowLayout,
  type DockPane,
  type Editor,
  type TaskLayout,
} from '../../tasks/index.js';
import { describeValue, instanceListTrait, instanceTrait, stringTrait, type OptionsOf } from '../../traits/index.js';
import { watchDrafts } from '../shared/drafts.js';
import { windowOf } from '../shared/place.js';
import { ApplicationWindow } from './application-window.js';
import { StoredLayouts } from './stored-layouts.js';
import { TaskView } from './task-view.js';
import { hasUnsaved } from './unsaved.js';

const Base = ApplicationWindow.with({
  /** Change it through `addTask` and `removeTask`. */
  tasks: instanceListTrait(Task),
  /** Change it through `activateTask`. */
  activeTask: instanceTrait(Task),
  /** The pane that last had the focus. */
  activePane: instanceTrait(TaskPane),
  /** Its `activeStack` is that of the active editor, else of the active task. */
  undoManager: instanceTrait(UndoManager, { create: () => new UndoManager() }),
  /** Where its layouts are kept, at `<id>.layout`. Give both before adding a task. */
  preferences: instanceTrait(Preferences),
  id: stringTrait('window'),
});

const editorsOf = ({ centralPane }: Task): readonly Editor[] =>
  centralPane instanceof EditorAreaPane ? centralPane.editors : [];

/**
 * A window that has several tasks, and shows one. The others' panes stay alive. Closing it asks about each dirty
 * editor, and then removes its tasks.
 */
export class TaskWindow extends Base {
  readonly #views = new Map<Task, TaskView>();
  #stored: StoredLayouts | null = null;
  #stopGuarding: (() => void) | null = null;
  #stopWatching: (() => void) | null = null;
  /** The title that it gave itself. Any other is someone's choice, and stays. */
  #ownTitle = '';

  constructor(options?: OptionsOf<typeof Base>) {
    super(options);
    const given = this.tasks.splice(0);
    // Begun while there is no task, so that a centre with no editors is passed over.
    this.observe('activeTask.centralPane.activeEditor.commandStack', () => this.#followTask());
    this.observe('activeTask.*', () => this.#followTask());
    this.observe('tasks.items.centralPane.editors.items.dirty', () => this.#guard());
    this.observe('closing', ({ new: event }) => {
      for (const editor of this.tasks.flatMap(editorsOf)) event.ask(() => this.#mayClose(editor));
    });
    for (const task of given) this.addTask(task);
  }

  get centralPane(): TaskPane | null {
    return this.activeTask?.centralPane ?? null;
  }

  get dockPanes(): readonly DockPane[] {
    return [...(this.activeTask?.dockPanes ?? [])];
  }

  /** Builds a task's panes and bars. It does not activate the task. */
  addTask(task: Task): void {
    if (!((task as unknown) instanceof Task)) throw new TaskError(`A window takes a Task, not ${describeValue(task)}.`);
    if (task.window) throw new TaskError(`The task "${task.id || task.name}" is in a window already.`);
    const view = new TaskView(task, (pane) => task === this.activeTask && (this.activePane = pane));
    task.window = this;
    try {
      this.control?.append(view.dock);
      view.create();
    } catch (error) {
      view.destroy();
      task.window = null;
      throw error;
    }
    const state = this.#layouts()?.tasks.get(task.id);
    if (state) view.setState(state);
    view.dock.addEventListener('layout-change', ({ target, detail }) => {
      if (target !== view.dock) return;
      this.#stored?.tasks.set(task.id, detail.layout);
      this.#stored?.save();
    });
    this.#views.set(task, view);
    this.tasks.push(task);
  }

  /** Destroys a task's panes and bars, and closes its editors without asking. */
  removeTask(task: Task): void {
    const view = this.#viewOf(task);
    task.prepareDestroy();
    if (task === this.activeTask) this.#show(null);
    this.#views.delete(task);
    this.tasks.splice(this.tasks.indexOf(task), 1);
    view.destroy();
    task.window = null;
  }

  activateTask(task: Task): void {
    const view = this.#viewOf(task);
    if (task === this.activeTask) return;
    const isSwitch = this.activeTask !== null;
    const hadFocus = this.activeTask && this.#viewOf(this.activeTask).dock.matches(':focus-within');
    if (!view.isInitialized) {
      view.isInitialized = true;
      task.initialized();
    }
    this.#show(view);
    if (hadFocus) task.centralPane?.setFocus();
    if (isSwitch && this.#stored) Object.assign(this.#stored, { activeTask: task.id }).save();
    task.activated();
  }

  getTask(id: string): Task | null {
    return this.tasks.find((task) => task.id === id) ?? null;
  }

  getCentralPane(task: Task): TaskPane | null {
    return this.#views.has(task) ? task.centralPane : null;
  }

  getDockPanes(task: Task): DockPane[] {
    return this.#views.has(task) ? [...task.dockPanes] : [];
  }

  getDockPane(id: string, task = this.activeTask): DockPane | null {
    return (task && this.getDockPanes(task).find((pane) => pane.id === id)) ?? null;
  }

  /** As F6 does. */
  focusNextPane(): void {
    this.#activeView()?.dock.focusNextPane(1);
  }

  focusPreviousPane(): void {
    this.#activeView()?.dock.focusNextPane(-1);
  }

  /** The active task's open, docked panes, at their present sizes. */
  getLayout(): TaskLayout | null {
    return this.#activeView()?.getLayout() ?? null;
  }

  /** Shows just the panes that a layout names, in the active task. An id with no pane is passed over. */
  setLayout(layout: TaskLayout): void {
    this.#activeView()?.setLayout(layout);
  }

  /** Goes back to the active task's default layout. */
  resetLayout(): void {
    this.#activeView()?.resetLayout();
  }

  getWindowLayout(): TaskWindowLayout {
    const layouts = [...this.#views.values()].map((view) => view.getLayout());
    return new TaskWindowLayout(...layouts, {
      activeTask: this.activeTask?.id,
      position: this.position,
      size: this.size,
    });
  }

  /** Lays out each task that it names, and activates one. An id with no task is passed over. */
  setWindowLayout(layout: TaskWindowLayout): void {
    this.batch(() =>
      Object.assign(this, { position: layout.position ?? this.position, size: layout.size ?? this.size }),
    );
    for (const item of layout.items) {
      const task = this.getTask(typeof item === 'string' ? item : (item.id ?? ''));
      if (task && typeof item === 'string') this.#viewOf(task).resetLayout();
      else if (task && typeof item !== 'string') this.#viewOf(task).setLayout(item);
    }
    const active = this.getTask(layout.getActiveTask() ?? '');
    if (active) this.activateTask(active);
  }

  /** @internal The task to show first, unless another was in use last time. */
  firstTask: string | null = null;

  /** @internal */
  protected override createContents(parent: HTMLElement): null {
    parent.append(...[...this.#views.values()].map(({ dock }) => dock));
    const first = this.getTask(this.#stored?.activeTask ?? '') ?? this.getTask(this.firstTask ?? '') ?? this.tasks[0];
    if (!this.activeTask && first) this.activateTask(first);
    this.#stopWatching = watchDrafts(() => this.#guard(true));
    this.#guard();
    return null;
  }

  /** @internal */
  protected override destroyContents(): void {
    for (const task of [...this.tasks].reverse()) this.removeTask(task);
    this.#stopWatching?.();
    this.#guard();
  }

  #layouts(): StoredLayouts | null {
    return (this.#stored ??= this.preferences && new StoredLayouts(this.preferences, `${this.id}.layout`));
  }

  #viewOf(task: Task): TaskView {
    const view = this.#views.get(task);
    if (!view) throw new TaskError(`${describeValue(task)} is not a task of this window.`);
    return view;
  }

  #activeView(): TaskView | undefined {
    return this.activeTask ? this.#views.get(this.activeTask) : undefined;
  }

  #show(view: TaskView | null): void {
    for (const other of this.#views.values()) other.dock.hidden = other !== view;
    const { menuBar = null, toolBars = [] } = view?.bars ?? {};
    const [activeTask, activePane] = [view?.task ?? null, view?.task.centralPane ?? null];
    this.batch(() =>
      Object.assign(this, { activeTask, activePane, menuBarManager: menuBar, toolBarManagers: toolBars }),
    );
  }

  #followTask(): void {
    const { activeTask: task, centralPane: center } = this;
    const stack = (center instanceof EditorAreaPane ? center.activeEditor : null)?.commandStack ?? task?.commandStack;
    if (stack) stack.undoManager ??= this.undoManager;
    this.undoManager.activeStack = stack ?? null;
    if (stack) this.commandStack = stack;
    this.statusBarManager = task?.statusBar ?? null;
    if (this.title === this.#ownTitle) this.title = this.#ownTitle = task?.name ?? '';
    this.refreshGetters();
  }

  #mayClose(editor: Editor): Promise<boolean> | boolean {
    const task = editor.editorArea?.task;
    if (task && hasUnsaved(editor)) this.activateTask(task);
    return !task || editor.mayClose();
  }

  /** The listener is there only while it may be needed, since it can keep a page out of the back-forward cache. */
  #guard(mayHaveDraft = false): void {
    const editors = () => this.tasks.flatMap(editorsOf);
    this.#stopGuarding?.();
    this.#stopGuarding = null;
    if (!this.control || !editors().some((editor) => mayHaveDraft || hasUnsaved(editor))) return;
    const [view, onLeave] = [
      windowOf(this.control),
      (event: Event) => editors().some(hasUnsaved) && event.preventDefault(),
    ];
    view.addEventListener('beforeunload', onLeave);
    this.#stopGuarding = () => view.removeEventListener('beforeunload', onLeave);
  }
}
