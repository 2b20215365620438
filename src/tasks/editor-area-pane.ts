import {
  booleanTrait,
  describeValue,
  eventTrait,
  instanceListTrait,
  instanceTrait,
  listTrait,
  stringTrait,
} from '../traits/index.js';
import { Editor } from './editor.js';
import { TaskError } from './errors.js';
import type { PaneLayoutItem } from './layouts.js';
import { TaskPane } from './panes.js';

export type EditorFactory = (options: { editorArea: EditorAreaPane; obj: unknown }) => Editor;
type Filter = (obj: never) => unknown;

/** What a window does for an editor area. */
export interface EditorGroups {
  /** Shows an editor, or throws what its `create` does. */
  add(editor: Editor): void;
  /** Takes an editor away, and gives the one that has taken its place. */
  remove(editor: Editor): Editor | null;
  getLayout(): PaneLayoutItem | null;
  setLayout(layout: PaneLayoutItem): void;
}

const isEqual = (a: unknown, b: unknown) =>
  Object.is(a, b) || (a as { equals?(other: unknown): unknown } | null)?.equals?.(b) === true;

function passes(filter: Filter, obj: unknown): boolean {
  try {
    return Boolean(filter(obj as never));
  } catch {
    // It was written for another kind of object.
    return false;
  }
}

/**
 * A centre of editors in tabs, which a person can drag into groups side by side. What its own `createContents` gives
 * is shown while there is none.
 */
export class EditorAreaPane extends TaskPane.with({
  /** In the order in which they were added. Change it through the methods. */
  editors: instanceListTrait(Editor),
  activeEditor: instanceTrait(Editor),
  /** Whether a single editor goes without a tab. */
  hideTabBar: booleanTrait(),
  /** The endings of the files that may be dropped on it, such as `.py`. */
  fileDropExtensions: listTrait(stringTrait()),
  /** Fired with each such file. */
  fileDropped: eventTrait<File>(),
}) {
  /** @internal */
  groups: EditorGroups | null = null;
  readonly #filters = new Map<EditorFactory, Filter[]>();

  /** Brings forward the editor of an object, or makes one. It gives `null` if no factory takes the object. */
  edit(
    obj: unknown,
    { factory, useExisting = true }: { factory?: EditorFactory; useExisting?: boolean } = {},
  ): Editor | null {
    const editor = (useExisting ? this.getEditor(obj) : null) ?? this.createEditor(obj, factory);
    if (!editor) return null;
    if (!this.editors.includes(editor)) this.addEditor(editor);
    this.activateEditor(editor);
    return editor;
  }

  /** Makes an editor, and does not add it. */
  createEditor(obj: unknown, factory = this.getFactory(obj)): Editor | null {
    const editor: unknown = factory?.({ editorArea: this, obj }) ?? null;
    if (editor === null || editor instanceof Editor) return editor;
    throw new TaskError(`An editor's factory must give an Editor, not ${describeValue(editor)}.`);
  }

  /** Gives an editor a tab in the active group. The first is activated. */
  addEditor(editor: Editor): void {
    if (editor.editorArea?.editors.includes(editor))
      throw new TaskError(`The editor "${editor.name}" is open already.`);
    editor.editorArea = this;
    try {
      this.groups?.add(editor);
    } catch (error) {
      editor.editorArea = null;
      throw error;
    }
    this.editors.push(editor);
    this.activeEditor ??= editor;
  }

  /** Brings an editor to the front, with the focus. */
  activateEditor(editor: Editor): void {
    this.#check(editor);
    this.activeEditor = editor;
    editor.setFocus();
  }

  /** Activates the next editor, or with -1 the one before. It goes round. */
  activateNextEditor(step: 1 | -1 = 1): void {
    const order =
      this.getLayout()
        ?.leaves()
        .flatMap(({ id }) => this.editors[id as number] ?? []) ?? this.editors;
    const next = order.at((order.findIndex(({ isActive }) => isActive) + step) % order.length);
    if (next) this.activateEditor(next);
  }

  /** Closes an editor without asking. */
  removeEditor(editor: Editor): void {
    this.#check(editor);
    const index = this.editors.indexOf(editor);
    this.editors.splice(index, 1);
    const heir = this.groups?.remove(editor) ?? this.editors[index] ?? this.editors.at(-1) ?? null;
    if (this.activeEditor === editor) this.activeEditor = heir;
    editor.editorArea = null;
    editor.fire('closed');
  }

  /** The editor of the same object, or of one that `equals` it. */
  getEditor(obj: unknown): Editor | null {
    return this.editors.find((editor) => isEqual(editor.obj, obj)) ?? null;
  }

  /** The first factory that was registered with a filter that takes an object. */
  getFactory(obj: unknown): EditorFactory | null {
    return [...this.#filters].find(([, filters]) => filters.some((filter) => passes(filter, obj)))?.[0] ?? null;
  }

  registerFactory(factory: EditorFactory, filter: Filter = () => true): void {
    this.#filters.set(factory, [...(this.#filters.get(factory) ?? []), filter]);
  }

  unregisterFactory(factory: EditorFactory): void {
    this.#filters.delete(factory);
  }

  /** How the editors are grouped, by their indices in `editors`. `null` with no editor, or no window. */
  getLayout(): PaneLayoutItem | null {
    return this.groups?.getLayout() ?? null;
  }

  /** Groups the editors. Those that it leaves out join the active one's group. */
  setLayout(layout: PaneLayoutItem | null): void {
    if (layout) this.groups?.setLayout(layout);
  }

  override destroy(): void {
    for (const editor of [...this.editors].reverse()) this.removeEditor(editor);
    super.destroy();
  }

  #check(editor: Editor): void {
    if (!this.editors.includes(editor)) throw new TaskError(`${describeValue(editor)} is not an editor of this area.`);
  }
}
