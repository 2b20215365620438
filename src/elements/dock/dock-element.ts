/**
 * Each pane has one slot for good, in a box of its own that is only ever given a position. Nothing is moved in the
 * DOM, so no frame reloads, and focus, scrolling and drafts all survive a move.
 */

import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { property } from 'lit/decorators/property.js';
import { repeat } from 'lit/directives/repeat.js';
import {
  arrange,
  DockLayoutError,
  raise,
  readDockState,
  type Arrangement,
  type DockState,
  type Group,
  type Room,
} from '../../tasks/index.js';
import { edgeStyles } from '../frames/edges.js';
import type { MenuElement } from '../menus/menu-element.js';
import { ChildrenController } from '../shared/children-controller.js';
import { setText } from '../shared/dom.js';
import { iconStyles } from '../shared/icon.js';
import { isTaken } from '../shared/keys.js';
import { ObserveController } from '../shared/observe-controller.js';
import { sizeObserver } from '../shared/place.js';
import { theme } from '../shared/theme.js';
import { WidgetElement } from '../shared/widget-element.js';
import { headingOf, type DockAccess } from './dock-access.js';
import { DockDrags } from './dock-drags.js';
import { DockFocus } from './dock-focus.js';
import { dockLabels } from './dock-labels.js';
import { menuFor } from './dock-menu.js';
import type { DockPaneElement } from './dock-pane-element.js';
import { DockPanes } from './dock-panes.js';
import { fillSlots } from './dock-slots.js';
import { dockStyles } from './dock-styles.js';
import { placed, renderBar, renderDivider, type View } from './dock-templates.js';

export interface DockEvents {
  'layout-change': CustomEvent<{ readonly layout: DockState }>;
  'active-pane-change': CustomEvent<{ readonly pane: DockPaneElement | null }>;
}

/**
 * Panes around a centre. They are dragged by their tabs to a side, beside one another or among one another's tabs,
 * and they float, maximise and close. Each pane's menu does the same by keyboard, and F6 goes from pane to pane.
 *
 * @tag pyface-dock
 * @slot - `<pyface-dock-pane>` children. The rest fill the centre, while it has no open pane of its own.
 * @csspart center - The box around the centre's contents.
 * @csspart pane - The box around a row of tabs and the pane in front.
 * @csspart tab-bar - A row of tabs.
 * @csspart tab - Each tab.
 * @csspart active-tab - The tab of a pane that is in front.
 * @csspart close-button - The cross on a tab.
 * @csspart menu-button - The button that opens a pane's menu.
 * @csspart restore-button - The button of a maximised pane.
 * @csspart divider - Each line between panes.
 * @csspart preview - Where a dragged pane would land.
 * @fires layout-change - After the layout has changed, other than by panes being added or removed.
 * @fires active-pane-change - After `activePane` has changed.
 * @fires error - When `layout` is given something that cannot be read.
 */
export class DockElement extends WidgetElement<DockEvents> {
  static override shadowRootOptions: ShadowRootInit = { ...LitElement.shadowRootOptions, slotAssignment: 'manual' };
  static override styles = [theme, iconStyles, edgeStyles, dockStyles];

  /** Whether a pane that is alone in the dock has no tab. */
  @property({ type: Boolean, attribute: 'hide-single-tab' }) hideSingleTab = false;

  readonly #panes = new DockPanes(this);
  #size = { width: 0, height: 0 };
  #arranged: Arrangement | null = null;
  /** The layout that the page last heard of, or had no need to. */
  #told = '';
  #isTellingDue = false;
  #isRendering = false;

  readonly #access: DockAccess = {
    panes: this.#panes,
    stage: () => this.renderRoot.querySelector('.stage') as HTMLElement,
    room: () => this.room(),
    arrangement: () => (this.#arranged ??= arrange(this.#panes.state, this.room())),
    show: (state) => {
      this.#panes.set(state);
      this.flush();
    },
    settle: () => this.#tell(),
    moved: (state, id) => {
      this.#panes.touch(id);
      this.#access.show(state);
      this.#focus.stayWith(id);
      setText(this.renderRoot.querySelector('.spoken') as Element, dockLabels.moved(headingOf(this.#access, id)));
      this.#tell();
    },
    bringForward: (id, focus) => {
      this.#raise(id);
      if (focus === 'tab') this.#focus.toTab(id);
      else if (focus === 'inside') this.#focus.into(id);
    },
  };

  readonly #drags = new DockDrags(this.#access, () => this.requestUpdate());
  readonly #focus = new DockFocus(this, this.#access, (pane) => {
    this.requestUpdate();
    this.emit('active-pane-change', { pane });
  });

  readonly #view: View = {
    dock: this.#access,
    drags: this.#drags,
    openMenu: (group, id, x, y) => {
      const menu = this.renderRoot.querySelector('pyface-menu') as MenuElement;
      menu.manager = menuFor(this.#access, group, id);
      menu.showAt(x, y);
    },
  };

  constructor() {
    super();
    new ChildrenController(this);
    new ObserveController(this, () => {
      const observer = sizeObserver(this, () => this.flush());
      observer?.observe(this);
      return [() => observer?.disconnect(), () => this.#drags.stop()];
    });
    this.addEventListener('keydown', (event) => {
      if (event.key !== 'F6' || isTaken(event) || event.altKey || event.metaKey) return;
      if (this.#focus.step(event.shiftKey ? -1 : 1)) event.preventDefault();
    });
  }

  /**
   * Where the panes are, as versioned JSON, given as an object or as text. A pane that it names need not exist, and
   * one that it leaves out goes where its tag says. `null` puts them all there. One that cannot be read changes nothing.
   */
  @property({ attribute: false, hasChanged: () => false })
  get layout(): DockState {
    this.#sync();
    return JSON.parse(JSON.stringify(this.#panes.state)) as DockState;
  }

  set layout(layout: DockState | string | null | undefined) {
    try {
      this.setLayoutOrThrow(layout);
    } catch (error) {
      if (!(error instanceof DockLayoutError)) throw error;
      this.emitError(error);
    }
  }

  /** The pane that last had the focus or was brought to the front, or `null` if that was the centre. */
  get activePane(): DockPaneElement | null {
    return this.#focus.activePane;
  }

  /** Gives the focus to the next pane, or with -1 to the one before, as F6 does. */
  focusNextPane(step: 1 | -1 = 1): void {
    this.flush();
    this.#focus.step(step, { wraps: true });
  }

  /** @internal */
  paneChanged(): void {
    this.requestUpdate();
  }

  /** @internal */
  setLayoutOrThrow(layout: unknown): void {
    const state = (layout ?? '') === '' ? null : readDockState(layout);
    this.#drags.stop();
    this.#sync();
    if (state) this.#panes.set(state);
    else this.#panes.reset();
    this.#isTellingDue ||= this.hasUpdated;
    this.requestUpdate();
  }

  /** @internal */
  reveal(pane: DockPaneElement, focus: 'inside' | 'none' = 'inside'): void {
    this.#sync();
    const id = this.#panes.idOf(pane);
    if (id !== undefined) this.#access.bringForward(id, focus);
  }

  /** @internal */
  enterFromOutside(step: 1 | -1): void {
    this.#focus.enterFromOutside(step);
  }

  /** @internal */
  focusCenter(): void {
    this.flush();
    this.#focus.into(null);
  }

  /** @internal */
  room(): Room {
    const { all, recent } = this.#panes;
    return { ...this.#size, has: (id) => all.has(id), recent };
  }

  /** @internal Renders now. */
  flush(): void {
    this.#arranged = null;
    this.requestUpdate();
    // A listener may call back in while it renders.
    if (this.isConnected && !this.#isRendering) this.performUpdate();
  }

  #sync(): void {
    const [before, panes] = [this.#panes.state, [...this.#panes.all.values()]];
    const wasToggled = this.#panes.sync();
    const isSame = panes.length === this.#panes.all.size && panes.every((pane) => this.#panes.idOf(pane) !== undefined);
    if (before === this.#panes.state && isSame) return;
    this.#arranged = null;
    this.#isTellingDue ||= wasToggled;
    if (!this.#isTellingDue && !this.#drags.isActive) this.#told = JSON.stringify(this.#panes.state);
    // Not in the middle of a render, which ending a drag may ask for.
    if (this.#drags.isActive) queueMicrotask(() => this.#drags.stop());
  }

  #raise(id: string): void {
    const isInFront = this.#access
      .arrangement()
      .groups.some(({ active, area }) => active === id && area !== 'floating');
    this.#panes.touch(id);
    this.#access.show(isInFront ? this.#panes.state : raise(this.#panes.state, id));
    this.#focus.activate(id);
    this.#tell();
  }

  #tell(): void {
    const text = JSON.stringify(this.#panes.state);
    const isNew = text !== this.#told;
    [this.#told, this.#isTellingDue] = [text, false];
    if (isNew) this.emit('layout-change', { layout: this.layout });
  }

  protected override update(changed: PropertyValues): void {
    this.#isRendering = true;
    try {
      super.update(changed);
    } finally {
      this.#isRendering = false;
    }
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.#size = { width: this.clientWidth, height: this.clientHeight };
    this.#arranged = null;
    this.#sync();
    this.#focus.beforeRender();
  }

  protected override firstUpdated(): void {
    this.#told = JSON.stringify(this.#panes.state);
  }

  protected override updated(): void {
    fillSlots(this, this.#panes.all);
    this.#focus.afterRender();
    if (this.#isTellingDue) this.#tell();
  }

  #renderPane(id: string, pane: DockPaneElement, group: Group | undefined) {
    const { center, groups } = this.#access.arrangement();
    const hasBar = group && !(this.hideSingleTab && groups.length === 1 && group.panes.length === 1);
    const isFloating = group?.area === 'floating' && center !== null;
    const onUse = () => isFloating && groups.at(-1) !== group && this.#raise(id);
    const onFocus = () => {
      onUse();
      this.#focus.activate(id);
    };
    return html`
      <div
        part="pane"
        class="pane ${pane === this.activePane ? 'current' : ''}"
        data-pane=${id}
        data-area=${center && group ? group.area : nothing}
        ?hidden=${!group}
        .style=${placed(group?.box, isFloating ? 2 + groups.indexOf(group) : undefined)}
        @pointerdown=${{ handleEvent: onUse, capture: true }}
        @focusin=${onFocus}
      >
        ${hasBar ? renderBar(this.#view, group) : nothing}
        <div
          class="body"
          role="tabpanel"
          aria-label=${headingOf(this.#access, id)}
          tabindex="-1"
          ?inert=${pane.disabled}
        >
          <slot name="pane"></slot>
        </div>
      </div>
    `;
  }

  protected override render() {
    const { center, groups, dividers, isNarrow } = this.#access.arrangement();
    const fronts = new Map(groups.map((group) => [group.active, group]));
    const { preview } = this.#drags;
    return html`
      <div class="stage ${isNarrow ? 'narrow' : ''}" ?inert=${this.disabled}>
        <div
          part="center"
          tabindex="-1"
          ?hidden=${!center || groups.some(({ area }) => area === 'center')}
          .style=${placed(center)}
          @focusin=${() => this.#focus.activate(null)}
        >
          <slot></slot>
        </div>
        ${repeat(
          this.#panes.all,
          ([, pane]) => pane,
          ([id, pane]) => this.#renderPane(id, pane, fronts.get(id)),
        )}
        ${repeat(
          dividers,
          ({ key }) => key,
          (divider) => renderDivider(this.#view, divider),
        )}
        ${preview ? html`<div part="preview" .style=${placed(preview)}></div>` : nothing}
        <div class="spoken" role="status"></div>
        <pyface-menu .target=${this.renderRoot.querySelector('.spoken')}></pyface-menu>
      </div>
    `;
  }
}
