import { canvasLabels, loadClippings, SceneEditor, type Container, type EnableWindow } from '../../enable/index.js';
import { clipboard } from '../files/clipboard.js';
import { emit } from '../shared/events.js';
import { isTextControl } from '../shared/keys.js';

type Clippings = Awaited<ReturnType<typeof loadClippings>>;

/** Once it is here, a copy is written during the browser's own event, which needs no permission. */
let clippings: Clippings | undefined;

const load = async () => (clippings ??= await loadClippings());

/** What a person can do to the selection of a canvas. Each method makes at most one step of undo. */
export class CanvasEditor extends SceneEditor {
  /** Called when what can be done may have changed. @internal */
  readonly followers = new Set<() => void>();
  readonly #element: HTMLElement & { readonly disabled: boolean };
  readonly #window: EnableWindow;
  #listening: AbortController | null = null;
  /** What was copied here goes back to the container that it came from. */
  #copied: { readonly text: string; readonly home: Container | null } | null = null;
  /** On Linux, a middle click pastes. Here it pans. */
  #isMiddleClick = false;

  /** @internal */
  constructor(element: HTMLElement & { readonly disabled: boolean }, window: EnableWindow) {
    super(window);
    [this.#element, this.#window] = [element, window];
    window.editorInput = this.input;
    window.observe('selection', () => this.#tell());
  }

  /** Puts the selected shapes, and the connectors between them, on the clipboard as the text of a scene. */
  async copy(): Promise<void> {
    const [copies, { home }] = [this.copiesFor(), this];
    if (copies.length === 0) return;
    const text = (clippings ?? (await load())).writeClipping(copies);
    this.#copied = { text, home };
    await clipboard.setText(text);
  }

  /** Nothing is removed until it is on the clipboard. A selected connector between other shapes stays. */
  async cut(): Promise<void> {
    const { copyable } = this;
    if (!this.can.copy) return;
    await this.copy();
    this.removeAs(copyable, canvasLabels.cut);
  }

  /** Adds the components that are on the clipboard. For any other text, the canvas fires `text-paste`. */
  async paste(): Promise<void> {
    const text = await clipboard.getText();
    const components = (await load()).readClipping(text, this.#window.isYDown);
    if (components) this.insertInto(this.#copied?.text === text ? this.#copied.home : null, components);
    else emit(this.#element, 'text-paste', { text });
  }

  /**
   * Runs a method for a key or a menu, where a failure is for the person to see.
   * @internal
   */
  async attempt(name: 'cut' | 'copy' | 'paste' | 'delete' | 'duplicate' | 'group' | 'ungroup'): Promise<void> {
    try {
      await this[name]();
    } catch (error) {
      this.#window.fire('failed', error);
    }
  }

  /**
   * Takes the browser's cut, copy and paste, or stops that.
   * @internal
   */
  listen(isWanted: boolean): void {
    this.#tell();
    this.#listening?.abort();
    if (!isWanted) return;
    const { signal } = (this.#listening = new AbortController());
    const { ownerDocument } = this.#element;
    // A failure is met again, and shown, by the first use.
    load().catch(() => undefined);
    // On the document, since Firefox sends these to the body unless a text box has the focus.
    for (const type of ['cut', 'copy', 'paste'] as const) {
      const onEvent = (event: Event) => {
        if (!this.#takes(event) || (type !== 'paste' && !this.can.copy)) return;
        event.preventDefault();
        if (!this.#isMiddleClick && event.type === type) void this.attempt(type);
      };
      // Safari offers none of them where no text is selected, unless the event before it is cancelled.
      for (const name of [type, `before${type}`]) ownerDocument.addEventListener(name, onEvent, { signal });
    }
    const onInput = (event: Event) => {
      this.#isMiddleClick = (event as MouseEvent).button === 1;
      if (this.#isMiddleClick) setTimeout(() => (this.#isMiddleClick = false));
    };
    for (const type of ['mouseup', 'keydown']) ownerDocument.addEventListener(type, onInput, { capture: true, signal });
  }

  #tell(): void {
    for (const follower of this.followers) follower();
  }

  #takes(event: Event): boolean {
    const focused = this.#element.shadowRoot?.activeElement;
    return (
      !event.defaultPrevented &&
      !this.#element.disabled &&
      !this.#window.mouseOwner &&
      !!focused &&
      !isTextControl(focused)
    );
  }
}
