import { css, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { Action, ActionError, RedoAction, UndoAction } from '../../actions/index.js';
import { checkTrait, instanceTrait } from '../../traits/index.js';
import { ChildrenController } from '../shared/children-controller.js';
import { ObserveController } from '../shared/observe-controller.js';
import { ItemElement } from './item-element.js';

export interface ActionElementEvents {
  perform: CustomEvent<{ readonly action: Action }>;
  error: ErrorEvent;
}

/**
 * An action of the `<pyface-menu>`, `<pyface-menu-bar>` or `<pyface-tool-bar>` that it is a child of.
 * Its text is its name, unless `name` is set. To show one action in several places, give one tag an
 * `id` and the others `for`, or give them all the same `action`.
 *
 * @tag pyface-action
 * @fires perform - After it is used, from any place that shows it. It bubbles.
 * @fires error - When `type`, `accelerator` or `for` cannot be understood.
 */
export class ActionElement extends ItemElement<ActionElementEvents> {
  static override styles = css`
    :host {
      display: none;
    }
  `;

  /** What it does. `undo` and `redo` act on the command stack, which gives them their names and state. */
  @property() type: 'push' | 'toggle' | 'radio' | 'undo' | 'redo' = 'push';
  /** The keys that perform it, such as `Ctrl+S`. */
  @property() accelerator = '';
  /** The `id` of another `<pyface-action>`, whose action this one shows. */
  @property() for = '';

  #given: Action | null = null;
  #own = new Action();
  #shown = this.#own;
  readonly #observing = new ObserveController(this, () => {
    const action = this.#shown;
    const reflect = () => this.toggleAttribute('checked', action.checked);
    // The tag that `for` names fires for both.
    return [
      action.observe('checked', reflect),
      action.observe('performed', () => this.for || this.emit('perform', { action })),
    ];
  });

  constructor() {
    super();
    new ChildrenController(this, { subtree: true, characterData: true });
  }

  /** The action that it shows: its own, unless one is given. A given action is not changed by the attributes. */
  @property({ attribute: false })
  get action(): Action {
    return this.#given ?? this.#named()?.action ?? this.#ownAction();
  }

  set action(action: Action | null | undefined) {
    this.#given = checkTrait(this, 'action', instanceTrait(Action), action ?? null);
  }

  /** The state of a toggle or radio action. */
  @property({ type: Boolean })
  get checked(): boolean {
    return this.action.checked;
  }

  set checked(checked: boolean | null | undefined) {
    this.action.checked = checked ?? false;
  }

  /** Does what choosing it in a menu does. */
  override click(): void {
    this.performUpdate();
    this.action.activate();
  }

  /** @internal */
  override model(): Action {
    return this.action;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (this.#shown !== this.action) {
      this.#shown = this.action;
      this.#observing.refresh();
    }
    this.toggleAttribute('checked', this.checked);
    try {
      if (this.for && !this.#named()) throw new ActionError(`There is no <pyface-action id="${this.for}"> of its own.`);
      if (this.#shown === this.#own) this.#describeOwn();
    } catch (error) {
      if (changed.size > 0) this.emitError(error);
    }
  }

  #named(): ActionElement | undefined {
    const named = this.for ? (this.getRootNode() as Partial<Document>).getElementById?.(this.for) : null;
    return named instanceof ActionElement && !named.for ? named : undefined;
  }

  #ownAction(): Action {
    const Class = this.type === 'undo' ? UndoAction : this.type === 'redo' ? RedoAction : Action;
    if (this.#own.constructor !== Class) this.#own = new Class();
    return this.#own;
  }

  #describeOwn(): void {
    const action = this.#own;
    if (action.constructor === Action) {
      this.describe(action, this.name || this.textContent.replace(/\s+/g, ' ').trim());
      Object.assign(action, { style: this.type, accelerator: this.accelerator || '' });
    } else {
      action.visible = !this.hidden;
      for (const name of ['image', 'tooltip', 'accelerator'] as const) if (this[name]) action[name] = this[name];
    }
  }
}
