import {
  dock as docked,
  DockPane,
  EditorAreaPane,
  floatOf,
  layoutOf,
  move,
  placeOf,
  stateOf,
  TaskError,
  TaskPane,
  type DockState,
  type Task,
  type TaskLayout,
} from '../../tasks/index.js';
import { describeValue } from '../../traits/index.js';
import type { DockPaneElement } from '../dock/dock-pane-element.js';
import { make } from '../shared/dom.js';
import { EditorAreaView } from './editor-area-view.js';
import { createPart, following, makeDock } from './part-view.js';
import { TaskBars } from './task-bars.js';

function panesOf(task: Task): [TaskPane, DockPane[]] {
  const center: unknown = task.createCentralPane();
  if (!(center instanceof TaskPane))
    throw new TaskError(`createCentralPane() must give a TaskPane, not ${describeValue(center)}.`);
  const panes: unknown[] = [
    ...task.createDockPanes(),
    ...task.extraDockPaneFactories.map((factory) => factory?.({ task })),
  ];
  const ids = new Set<string>();
  const checked = panes.map((pane) => {
    if (!(pane instanceof DockPane))
      throw new TaskError(`A task's dock panes must be DockPanes, not ${describeValue(pane)}.`);
    if (!pane.id || ids.has(pane.id))
      throw new TaskError(`Each dock pane of a task needs an id of its own, and "${pane.name}" has "${pane.id}".`);
    ids.add(pane.id);
    return pane;
  });
  return [center, checked];
}

/** A task's panes in a dock, with each pane's traits and the dock's state kept in step. */
export class TaskView {
  readonly dock = makeDock();
  bars: TaskBars | null = null;
  isInitialized = false;
  readonly #elements = new Map<DockPane, DockPaneElement>();
  /** In the order of their making. */
  readonly #stops: (() => void)[] = [];
  /** The layout that the panes' own traits make. */
  #natural: DockState | null = null;
  #isReading = false;

  constructor(
    readonly task: Task,
    private readonly used: (pane: TaskPane) => void,
  ) {
    this.dock.hidden = true;
    this.dock.addEventListener('layout-change', ({ target }) => target === this.dock && this.#read());
    this.dock.addEventListener('active-pane-change', ({ target, detail }) => {
      const pane = [...this.#elements].find(([, element]) => element === detail.pane)?.[0] ?? task.centralPane;
      if (target === this.dock && pane) used(pane);
    });
  }

  /** Makes the centre, the dock panes and the bars. If any of that throws, call `destroy`. */
  create(): void {
    const { task } = this;
    const [center, panes] = panesOf(task);
    for (const pane of [center, ...panes]) pane.task = task;
    task.batch(() => Object.assign(task, { centralPane: center, dockPanes: panes }));
    this.#createCenter(center);
    for (const pane of panes) this.#createPane(pane);
    this.#natural = panes.reduce((state, pane) => this.#moved(state, pane), this.dock.layout);
    this.resetLayout();
    this.bars = new TaskBars(task);
  }

  destroy(): void {
    this.bars?.destroy();
    for (const stop of this.#stops.splice(0).reverse()) stop();
    this.dock.remove();
    this.task.batch(() => Object.assign(this.task, { centralPane: null, dockPanes: [] }));
  }

  getLayout(): TaskLayout {
    return layoutOf(this.dock.layout, this.dock.room(), this.task.id);
  }

  setLayout(layout: TaskLayout): void {
    this.setState(
      stateOf(
        layout,
        this.task.dockPanes.map(({ id }) => id),
      ),
    );
  }

  resetLayout(): void {
    const { defaultLayout } = this.task;
    if (defaultLayout) this.setLayout(defaultLayout);
    else if (this.#natural) this.setState(this.#natural);
  }

  setState(state: DockState): void {
    this.dock.setLayoutOrThrow(state);
    this.#read();
  }

  #createCenter(pane: TaskPane): void {
    const isEditors = pane instanceof EditorAreaPane;
    const editors = isEditors ? makeDock() : null;
    const host = editors ?? make('div');
    if (!editors) Object.assign(host.style, { display: 'grid', grid: 'minmax(0, 1fr) / minmax(0, 1fr)' });
    host.addEventListener('focusin', () => this.used(pane));
    this.dock.append(host);
    const focus = () => (isEditors && pane.activeEditor ? pane.activeEditor.setFocus() : this.dock.focusCenter());
    if (isEditors && editors) new EditorAreaView(pane, editors);
    this.#stops.push(createPart(pane, host, focus));
  }

  #createPane(pane: DockPane): void {
    const element = Object.assign(make('pyface-dock-pane'), { paneKey: pane.id, area: pane.dockArea });
    this.#elements.set(pane, element);
    const follow = () => {
      const { name: heading, closable, movable, floatable, dockArea: area } = pane;
      Object.assign(element, { heading, closable, movable, floatable, area });
      if (this.#isReading) return;
      element.hidden = !pane.visible;
      if (!this.#natural) return;
      const { layout } = this.dock;
      const moved = this.#moved(layout, pane);
      if (moved !== layout) this.dock.setLayoutOrThrow(moved);
    };
    this.#stops.push(following(pane, follow));
    this.dock.append(element);
    this.#stops.push(createPart(pane, element, () => pane.visible && element.show()));
  }

  /** A state in which a pane is where its traits say. */
  #moved(state: DockState, { id, dockArea, floating }: DockPane): DockState {
    const placed = placeOf(state, id)?.area === dockArea ? state : move(state, id, { area: dockArea });
    if (floating === (floatOf(placed, id) !== undefined)) return placed;
    const offset = 48 + 24 * state.floating.length;
    return floating
      ? move(placed, id, { float: { x: offset, y: offset, width: 280, height: 240 } })
      : docked(placed, id);
  }

  #read(): void {
    const { layout } = this.dock;
    this.#isReading = true;
    try {
      for (const pane of this.#elements.keys()) {
        const area = placeOf(layout, pane.id)?.area;
        const [visible, floating] = [!layout.closed.includes(pane.id), floatOf(layout, pane.id) !== undefined];
        pane.batch(() => Object.assign(pane, { visible, floating }, area && area !== 'center' && { dockArea: area }));
      }
    } finally {
      this.#isReading = false;
    }
  }
}
