import { css, html, LitElement, nothing } from 'lit';
import { property } from 'lit/decorators/property.js';
import { MenuBarManager, StatusBarManager, ToolBarManager } from '../../actions/index.js';
import { checkTrait, instanceListTrait, instanceTrait } from '../../traits/index.js';
import { CommandStackElement } from '../command-stack/command-stack-element.js';
import { handleAccelerator } from '../menus/accelerators.js';
import { assignSlots } from '../shared/assign-slots.js';
import { ChildrenController } from '../shared/children-controller.js';
import { draftsIn, watchDrafts } from '../shared/drafts.js';
import { ObserveController } from '../shared/observe-controller.js';
import { theme } from '../shared/theme.js';
import { windowLabels } from '../frames/window-labels.js';
import { windowOf } from '../shared/place.js';

const BAR_PARTS = 'bar, menu, item, separator, icon, tool, more';

const styles = css`
  :host {
    display: flex;
    overflow: hidden;
    border: 1px solid var(--_border);
    border-radius: var(--_radius);
  }

  .window {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-width: 0;
    outline: none;
    background: var(--_background);
  }

  .row {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    align-items: center;
    border-bottom: 1px solid var(--_border);
    background: var(--_surface);
  }

  .row > :not([part='heading']),
  .row ::slotted(*) {
    max-width: 100%;
  }

  [part='tool-bars'] > pyface-tool-bar:last-of-type,
  [part='tool-bars'] ::slotted(:last-of-type) {
    flex-grow: 1;
  }

  [part='heading'] {
    flex: 1 1 6em;
    padding: 6px 12px;
    overflow: hidden;
    color: var(--_muted);
    font-weight: 600;
    text-align: end;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  .alone {
    text-align: start;
  }

  [part='contents'] {
    display: flex;
    flex: auto;
    flex-direction: column;
    min-height: 0;
    overflow: auto;
  }

  [part='contents'] ::slotted(*) {
    flex: auto;
    min-height: 0;
  }
`;

/**
 * The main window of an application: a menu bar, tool bars, contents and a status bar, as managers or as
 * child tags in any order. Everything inside shares its command stack and its accelerators. It is a block
 * in the page, so give it a height.
 *
 * @tag pyface-application-window
 * @slot - The contents, which fill the spare room.
 * @slot menu-bar - A `<pyface-menu-bar>` child goes here by itself.
 * @slot tool-bar - `<pyface-tool-bar>` children go here by themselves.
 * @slot status-bar - A `<pyface-status-bar>` child goes here by itself.
 * @csspart header - The row of the menu bar and the heading.
 * @csspart heading - The heading.
 * @csspart tool-bars - The row of tool bars.
 * @csspart contents - The box around the contents.
 * @fires stack-change - After a command is pushed, undone or redone, `clean` is set, or the stack is replaced.
 */
export class ApplicationWindowElement extends CommandStackElement {
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };
  static override styles = css`
    ${theme}${styles}
  `;

  /** The name of the application or of its document. A dot follows it while there are unsaved changes. */
  @property() heading = '';
  /** Whether the browser asks before leaving the page while the command stack is not clean, or a cell has a draft. */
  @property({ type: Boolean, attribute: 'warn-unsaved' }) warnUnsaved = false;
  /** Whether the whole window ignores input. */
  @property({ type: Boolean, reflect: true }) disabled = false;

  #menuBarManager: MenuBarManager | null = null;
  #toolBarManagers: readonly ToolBarManager[] = [];
  #statusBarManager: StatusBarManager | null = null;

  /** The listener is there only while it is needed, since it can keep a page out of the back-forward cache. */
  readonly #guarding = new ObserveController(this, () => {
    if (!this.warnUnsaved || (this.commandStack.clean && draftsIn(this).length === 0)) return [];
    const onLeave = (event: Event) => {
      if (!this.commandStack.clean || draftsIn(this).some((draft) => draft.isChanged())) event.preventDefault();
    };
    const view = windowOf(this);
    view.addEventListener('beforeunload', onLeave);
    return [() => view.removeEventListener('beforeunload', onLeave)];
  });

  constructor() {
    super();
    new ChildrenController(this);
    new ObserveController(this, () => [watchDrafts(() => this.#guarding.refresh())]);
    this.addEventListener('stack-change', () => {
      this.#guarding.refresh();
      this.requestUpdate();
    });
  }

  /** The menu bar, in place of a child tag. */
  @property({ attribute: false })
  get menuBarManager(): MenuBarManager | null {
    return this.#menuBarManager;
  }

  set menuBarManager(value: MenuBarManager | null | undefined) {
    this.#menuBarManager = checkTrait(this, 'menuBarManager', instanceTrait(MenuBarManager), value ?? null);
  }

  /** Tool bars, before any child tags. To change them, assign another array. */
  @property({ attribute: false })
  get toolBarManagers(): readonly ToolBarManager[] {
    return this.#toolBarManagers;
  }

  set toolBarManagers(value: readonly ToolBarManager[] | null | undefined) {
    this.#toolBarManagers = checkTrait(this, 'toolBarManagers', instanceListTrait(ToolBarManager), value ?? []);
  }

  /** The status bar, in place of a child tag. */
  @property({ attribute: false })
  get statusBarManager(): StatusBarManager | null {
    return this.#statusBarManager;
  }

  set statusBarManager(value: StatusBarManager | null | undefined) {
    this.#statusBarManager = checkTrait(this, 'statusBarManager', instanceTrait(StatusBarManager), value ?? null);
  }

  protected override updated(): void {
    this.#guarding.refresh();
    assignSlots(this, (child) => /^pyface-((?:menu|tool|status)-bar)$/.exec(child.localName)?.[1] ?? '');
  }

  #hasChild(bar: string): boolean {
    return this.querySelector(`:scope > pyface-${bar}, :scope > [slot=${bar}]`) !== null;
  }

  protected override render() {
    const { menuBarManager: menus, toolBarManagers: tools, statusBarManager: status, disabled } = this;
    const hasMenus = !!menus || this.#hasChild('menu-bar');
    const unsaved = html` <span role="img" title=${windowLabels.unsaved} aria-label=${windowLabels.unsaved}>•</span>`;
    return html`
      <div
        class="window"
        data-window
        tabindex="-1"
        role="group"
        aria-label=${this.heading || nothing}
        ?inert=${disabled}
        @keydown=${handleAccelerator}
      >
        <div class="row" part="header" ?hidden=${!hasMenus && !this.heading}>
          ${menus ? html`<pyface-menu-bar exportparts=${BAR_PARTS} .manager=${menus}></pyface-menu-bar>` : nothing}
          <slot name="menu-bar"></slot>
          <span part="heading" class=${hasMenus ? '' : 'alone'} ?hidden=${!this.heading}
            >${this.heading}${this.commandStack.clean ? nothing : unsaved}</span
          >
        </div>
        <div class="row" part="tool-bars" ?hidden=${tools.length === 0 && !this.#hasChild('tool-bar')}>
          ${tools.map((manager) => html`<pyface-tool-bar exportparts=${BAR_PARTS} .manager=${manager}></pyface-tool-bar>`)}
          <slot name="tool-bar"></slot>
        </div>
        <div part="contents"><slot></slot></div>
        ${status ? html`<pyface-status-bar exportparts="bar, message, field" .manager=${status}></pyface-status-bar>` : nothing}
        <slot name="status-bar"></slot>
      </div>
    `;
  }
}
