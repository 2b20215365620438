import { unlessVetoed, type PaneContents, type VetoableEvent } from '../../tasks/index.js';
import {
  anyTrait,
  eventTrait,
  HasTraits,
  nullable,
  numberTrait,
  stringTrait,
  tupleTrait,
  type TraitChange,
} from '../../traits/index.js';
import { CANCEL, type ReturnCode } from '../frames/return-codes.js';
import { WindowElement } from '../frames/window-element.js';
import { define } from '../shared/define.js';
import { make } from '../shared/dom.js';
import { elementTrait } from '../shared/element-trait.js';
import { flatTree, focusFirst } from '../shared/focus.js';
import { activeWindow, isNode } from '../shared/place.js';
import * as dialogs from '../standard-dialogs/message-dialogs.js';
import type { GuiApplication } from './gui-application.js';

const pairTrait = () => nullable(tupleTrait([numberTrait(), numberTrait()]));

/**
 * A window to subclass, which floats over the page. Its contents are made when it opens, and go when it closes.
 *
 * @example
 * class Notes extends PyfaceWindow {
 *   createContents() {
 *     return document.createElement('textarea');
 *   }
 * }
 * await new Notes({ title: 'Notes', size: [300, 200] }).open();
 */
export class PyfaceWindow extends HasTraits.with({
  title: stringTrait(),
  /** `[width, height]`. With none, it fits its contents. */
  size: pairTrait(),
  /** `[x, y]`. With none, it is centred. */
  position: pairTrait(),
  /** The element that it is added to. The default is the body. */
  parent: elementTrait,
  /** Set by `GuiApplication.addWindow`. */
  application: anyTrait<GuiApplication | null>(null),
  opening: eventTrait<VetoableEvent>(),
  opened: eventTrait(),
  closing: eventTrait<VetoableEvent>(),
  closed: eventTrait(),
  /** Fired as the focus comes into it, and as it leaves. */
  activated: eventTrait(),
  deactivated: eventTrait(),
  keyPressed: eventTrait<KeyboardEvent>(),
}) {
  #control: HTMLElement | null = null;
  #frame: WindowElement | null = null;
  #opening: Promise<boolean> | null = null;
  #closing: Promise<boolean> | null = null;

  /** Its element, while it is open. */
  get control(): HTMLElement | null {
    return #control in this ? this.#control : null;
  }

  /** Opens it, unless that is vetoed, and tells whether it is now open. With nothing to ask, it opens at once. */
  open(): Promise<boolean> {
    if (this.#control) return Promise.resolve(true);
    return (this.#opening ??= unlessVetoed(
      (event) => this.fire('opening', event),
      () => this.#create(),
    ).finally(() => (this.#opening = null)));
  }

  /** Closes it, unless that is vetoed, and tells whether it is now closed. With `force` there is no `closing`. */
  close({ force = false } = {}): Promise<boolean> {
    const destroy = () => this.#destroy();
    if (force || !this.#control) return unlessVetoed(() => undefined, destroy);
    return (this.#closing ??= this.mayClose(destroy).finally(() => (this.#closing = null)));
  }

  /** Brings it to the front, with the focus. */
  activate(): void {
    this.#frame?.raise();
    if (this.#control && !this.#control.matches(':focus-within')) focusFirst(flatTree(this.#control));
  }

  confirm(message: string, options?: dialogs.ConfirmOptions): Promise<ReturnCode> {
    return dialogs.confirm(message, { parent: this.control, ...options });
  }

  information(message: string, options?: dialogs.MessageOptions): Promise<ReturnCode> {
    return dialogs.information(message, { parent: this.control, ...options });
  }

  warning(message: string, options?: dialogs.MessageOptions): Promise<ReturnCode> {
    return dialogs.warning(message, { parent: this.control, ...options });
  }

  error(problem: unknown, options?: dialogs.MessageOptions): Promise<ReturnCode> {
    return dialogs.error(problem, { parent: this.control, ...options });
  }

  /** @internal */
  mayClose(action?: () => unknown): Promise<boolean> {
    return unlessVetoed((event) => this.fire('closing', event), action);
  }

  /** Override it to make what is shown. */
  protected createContents(parent: HTMLElement): PaneContents;
  protected createContents(): PaneContents {
    return null;
  }

  /** Called as it closes, while it still has its element. */
  protected destroyContents(): void {
    // For subclasses.
  }

  /** @internal The element that takes the contents, if that is not the frame, and whether there is to be a frame. */
  protected createBody(): { body: HTMLElement | null; isFramed: boolean } {
    return { body: null, isFramed: true };
  }

  /** @internal Makes the elements show the traits. */
  protected configure(): void {
    if (this.#frame) Object.assign(this.#frame, { heading: this.title, size: this.size, position: this.position });
  }

  protected override traitChanged(name: string, change: TraitChange): void {
    super.traitChanged(name, change);
    if (this.control && name !== 'keyPressed') this.configure();
  }

  #createFrame(): WindowElement {
    define('pyface-window', WindowElement);
    const frame = make('pyface-window');
    frame.addEventListener('closing', (event) => {
      event.preventDefault();
      void this.close();
    });
    // The page has removed it.
    frame.addEventListener('closed', () => this.#destroy());
    frame.addEventListener('geometry-change', ({ target }) => {
      const { position, size } = frame;
      if (target === frame) this.batch(() => Object.assign(this, { position, size }));
    });
    return frame;
  }

  #create(): void {
    const { body, isFramed } = this.createBody();
    const frame = (this.#frame = isFramed || !body ? this.#createFrame() : null);
    const control = (this.#control = body ?? frame) as HTMLElement;
    const outer = frame ?? control;
    const isCrossing = ({ relatedTarget }: FocusEvent) => !(isNode(relatedTarget) && outer.contains(relatedTarget));
    outer.addEventListener('focusin', (event) => isCrossing(event) && this.fire('activated'));
    outer.addEventListener('focusout', (event) => isCrossing(event) && this.fire('deactivated'));
    outer.addEventListener('keydown', (event) => this.fire('keyPressed', event));
    try {
      if (body) frame?.append(body);
      this.configure();
      (this.parent ?? activeWindow().document.body).append(outer);
      control.append(...[this.createContents(control) ?? []].flat());
      void frame?.show();
    } catch (error) {
      this.#remove();
      throw error;
    }
    this.refreshGetters();
    this.fire('opened');
  }

  #remove(): void {
    const [frame, control] = [this.#frame, this.#control];
    try {
      this.destroyContents();
    } finally {
      this.#frame = this.#control = null;
      frame?.close(CANCEL, { force: true });
      (frame ?? control)?.remove();
    }
  }

  #destroy(): void {
    if (!this.#control) return;
    this.#remove();
    this.refreshGetters();
    this.fire('closed');
  }
}
