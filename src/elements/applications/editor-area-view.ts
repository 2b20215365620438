import {
  itemIn,
  nodeOf,
  taskLabels,
  type Editor,
  type EditorAreaPane,
  type EditorGroups,
  type PaneLayoutItem,
} from '../../tasks/index.js';
import { reportUncaught } from '../../traits/index.js';
import { CommandStackElement } from '../command-stack/command-stack-element.js';
import type { DockElement } from '../dock/dock-element.js';
import type { DockPaneElement } from '../dock/dock-pane-element.js';
import { define } from '../shared/define.js';
import { make } from '../shared/dom.js';
import { isTaken } from '../shared/keys.js';
import { createPart, following } from './part-view.js';
import { askBeforeLosing } from './unsaved.js';

/** Shows the editors of an area as the centre panes of a dock. */
export class EditorAreaView implements EditorGroups {
  readonly #shown = new Map<Editor, { pane: DockPaneElement; stop: () => void }>();
  #count = 0;

  constructor(
    private readonly area: EditorAreaPane,
    private readonly dock: DockElement,
  ) {
    define('pyface-command-stack', CommandStackElement);
    area.groups = this;
    following(area, () => (dock.hideSingleTab = area.hideTabBar));
    area.observe('activeEditor', ({ new: editor }) => {
      const pane = editor && this.#shown.get(editor)?.pane;
      if (pane && pane !== dock.activePane) dock.reveal(pane, 'none');
    });
    dock.addEventListener('active-pane-change', ({ target }) => {
      if (target === dock) area.activeEditor = this.#activeEditor() ?? area.activeEditor;
    });
    dock.addEventListener('keydown', (event) => this.#onKeyDown(event));
    dock.addEventListener('dragover', (event) => this.#onDrag(event));
    dock.addEventListener('drop', (event) => this.#onDrag(event));
    for (const editor of area.editors) this.add(editor);
  }

  add(editor: Editor): void {
    const pane = Object.assign(make('pyface-dock-pane'), { area: 'center', paneKey: String(++this.#count) });
    const [stack, host] = [make('pyface-command-stack'), make('div')];
    // A grid, so that a single child fills it.
    Object.assign(host.style, {
      display: 'grid',
      grid: 'minmax(0, 1fr) / minmax(0, 1fr)',
      flex: 'auto',
      minHeight: '0',
    });
    stack.append(host);
    pane.append(stack);
    pane.addEventListener('closing', (event) => {
      event.preventDefault();
      editor.close().catch(reportUncaught);
    });
    const follow = () => {
      Object.assign(pane, {
        heading: editor.name || taskLabels.untitled,
        tooltip: editor.tooltip,
        dirty: editor.dirty,
      });
      stack.commandStack = editor.commandStack;
    };
    const stops = [
      following(editor, follow, 'dirty'),
      editor.observe('closing', ({ new: event }) => event.ask(() => askBeforeLosing(editor))),
      () => pane.remove(),
    ];
    const stop = () => stops.forEach((each) => each());
    this.dock.append(pane);
    try {
      stops.unshift(createPart(editor, host, () => pane.show()));
    } catch (error) {
      stop();
      throw error;
    }
    this.#shown.set(editor, { pane, stop });
  }

  remove(editor: Editor): Editor | null {
    const hadFocus = this.#shown.get(editor)?.pane.matches(':focus-within');
    this.#shown.get(editor)?.stop();
    this.#shown.delete(editor);
    this.dock.flush();
    const heir = this.#activeEditor();
    if (hadFocus && heir) heir.setFocus();
    else if (hadFocus) this.dock.focusCenter();
    return heir;
  }

  getLayout(): PaneLayoutItem | null {
    const keys = this.#keys();
    return itemIn(this.dock.layout, 'center', this.dock.room(), (key) => keys.indexOf(key));
  }

  setLayout(layout: PaneLayoutItem): void {
    const keys = this.#keys();
    const center = nodeOf(layout, (id) => keys[Number(id)] ?? `missing ${id}`);
    this.dock.setLayoutOrThrow({ version: 1, areas: { center } });
  }

  #keys(): string[] {
    return this.area.editors.map((editor) => this.#shown.get(editor)?.pane.paneKey ?? '');
  }

  #activeEditor(): Editor | null {
    return [...this.#shown].find(([, { pane }]) => pane === this.dock.activePane)?.[0] ?? null;
  }

  /** Browsers keep Ctrl+PageDown and Ctrl+Tab for their own tabs. */
  #onKeyDown(event: KeyboardEvent): void {
    const step = event.key === 'PageDown' ? 1 : event.key === 'PageUp' ? -1 : 0;
    if (!step || !event.altKey || isTaken(event)) return;
    event.preventDefault();
    this.area.activateNextEditor(step);
  }

  /** Until the drop, a browser does not tell the names of files. */
  #onDrag(event: DragEvent): void {
    const { area } = this;
    if (event.defaultPrevented || area.fileDropExtensions.length === 0 || !event.dataTransfer?.types.includes('Files'))
      return;
    event.preventDefault();
    for (const file of event.type === 'drop' ? event.dataTransfer.files : [])
      if (area.fileDropExtensions.some((ending) => file.name.toLowerCase().endsWith(ending.toLowerCase())))
        area.fire('fileDropped', file);
  }
}
