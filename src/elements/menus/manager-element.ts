import { ContextConsumer } from '@lit/context';
import { LitElement, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { ActionContainer, Group, StackAction, type ActionItem } from '../../actions/index.js';
import type { CommandStack } from '../../commands/index.js';
import { checkTrait, instanceTrait } from '../../traits/index.js';
import { ChildrenController } from '../shared/children-controller.js';
import { focusedElement } from '../shared/focus.js';
import { ObserveController } from '../shared/observe-controller.js';
import { commandStackContext } from '../shared/stack-context.js';
import { StackController } from '../shared/stack-controller.js';
import { addAccelerators, handleAccelerator } from './accelerators.js';
import { ItemElement } from './item-element.js';
import { PopupMenus } from './popup-menus.js';
import { WidgetControls } from './widget-controls.js';

/**
 * What menus and bars share: a manager, given or made from the child tags, whose every item is observed,
 * has its accelerator working and is offered the element's command stack.
 *
 * @csspart menu - Each open menu.
 * @csspart item - Each row of a menu, and each item of a menu bar.
 * @csspart separator - The line between groups.
 * @csspart icon - Each icon.
 * @cssprop --pyface-icon-size - The width and height of icons.
 */
export abstract class ManagerElement<Manager extends ActionContainer> extends ItemElement<unknown> {
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };

  readonly #controls = new WidgetControls(this, 'vertical');
  /** @internal */
  protected readonly menus: PopupMenus = new PopupMenus(this, {
    flush: () => {
      this.requestUpdate();
      this.performUpdate();
    },
    controlFor: (action) => this.#controls.get(action, true),
    restoreFocus: () => this.restoreFocus(),
    sideways: (step) => this.sideways?.(step),
  });

  readonly #own: Manager;
  #given: Manager | null = null;
  readonly #stack: StackController;
  readonly #observing = new ObserveController(this, () => this.#subscribe());
  #observed: readonly unknown[] = [];
  readonly #itemsOfChildren = new WeakMap<Element, ActionItem | undefined>();
  /** Where focus was before a press or a key brought it here. */
  #workplace: HTMLElement | null = null;

  constructor(private readonly Class: new () => Manager) {
    super();
    this.#own = new Class();
    // An accelerator for Ctrl+Z comes before the element's own undo keys.
    this.addEventListener('keydown', handleAccelerator);
    this.#stack = new StackController(this);
    new ContextConsumer(this, { context: commandStackContext, subscribe: true });
    new ChildrenController(this);
    this.addEventListener('pointerdown', () => this.rememberFocus());
    this.addEventListener('focusout', () => queueMicrotask(() => this.#forgetFocusIfLeft()));
  }

  /** What it shows. Unless one is given, it is made from the child tags, where `<hr>` is a separator. */
  @property({ attribute: false })
  get manager(): Manager {
    return this.#given ?? this.#own;
  }

  set manager(manager: Manager | null | undefined) {
    this.#given = checkTrait(this, 'manager', instanceTrait(this.Class), manager ?? null);
  }

  /** The stack of the undo, redo and command actions that have none of their own. */
  @property({ attribute: false })
  get commandStack(): CommandStack {
    return this.#stack.value;
  }

  set commandStack(stack: CommandStack | null | undefined) {
    this.#stack.value = stack;
  }

  /** @internal */
  override model(): Manager {
    return this.manager;
  }

  /** @internal An arrow key led out of the open menu. */
  protected sideways?(step: 1 | -1): void;

  /** @internal Handles a key that was pressed anywhere in the window, and tells whether it did. */
  protected handleWindowKey?(event: KeyboardEvent): boolean;

  /** @internal The item for a child that is neither an action, a menu nor a separator. */
  protected itemForOther?(child: Element): ActionItem;

  /** @internal */
  protected isUsable(): boolean {
    return !this.disabled && !this.hidden && this.manager.enabled && this.manager.visible;
  }

  /** @internal */
  protected rememberFocus(): void {
    if (!this.shadowRoot?.activeElement) this.#workplace = focusedElement(this);
  }

  /** @internal */
  protected restoreFocus(): boolean {
    const workplace = this.#workplace;
    this.#workplace = null;
    workplace?.focus({ preventScroll: true });
    // The body, or a dialog around it, has the focus only for want of something better.
    return workplace !== this.ownerDocument.body && !workplace?.matches('dialog') && focusedElement(this) === workplace;
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.describe(this.#own);
    // A manager observes its actions, which may outlive a removed element.
    this.#own.items = [...(this.isConnected ? this.children : [])].flatMap((child) => this.#itemFor(child) ?? []);
    if (this.disabled || this.hidden) this.menus.hostDisconnected();
    const observed = this.#toObserve();
    if (observed.length !== this.#observed.length || observed.some((each, at) => each !== this.#observed[at])) {
      this.#observing.refresh();
    }
  }

  #itemFor(child: Element): ActionItem | undefined {
    if (child instanceof ItemElement) return child.model();
    if (!this.#itemsOfChildren.has(child) && !/^pyface-(action|menu)$/.test(child.localName)) {
      this.#itemsOfChildren.set(child, child.localName === 'hr' ? new Group() : this.itemForOther?.(child));
    }
    return this.#itemsOfChildren.get(child);
  }

  #toObserve(): [] | [CommandStack, ...ActionItem[]] {
    return this.isNested() ? [] : [this.commandStack, this.manager, ...this.manager.walk()];
  }

  #subscribe(): (() => void)[] {
    const [stack, ...items] = (this.#observed = this.#toObserve());
    if (!stack) return [];
    return [
      ...items.flatMap((item) => (item instanceof StackAction ? item.inherit(stack) : [])),
      ...items.map((item) => item.observe('*', () => this.requestUpdate())),
      addAccelerators({
        element: this,
        actions: () => (this.isUsable() ? this.manager : null),
        handleKey: (event) => this.isUsable() && (this.handleWindowKey?.(event) ?? false),
        dismiss: () => this.menus.close(),
      }),
    ];
  }

  #forgetFocusIfLeft(): void {
    if (!this.shadowRoot?.activeElement && !this.menus.root) this.#workplace = null;
  }
}
