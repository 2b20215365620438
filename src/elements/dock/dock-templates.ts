import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { Box, Divider, Group } from '../../tasks/index.js';
import { renderEdges } from '../frames/edges.js';
import { boxOf } from '../shared/boxes.js';
import { renderIcon } from '../shared/icon.js';
import { isTaken } from '../shared/keys.js';
import { styleOf } from '../shared/place.js';
import { headingOf, rightsOf, toggleMaximized, type DockAccess } from './dock-access.js';
import type { DockDrags } from './dock-drags.js';
import { onDividerKey, onTabKey } from './dock-keys.js';
import { dockLabels } from './dock-labels.js';

export interface View {
  readonly dock: DockAccess;
  readonly drags: DockDrags;
  openMenu(group: Group, id: string, x: number, y: number): void;
}

const [CROSS, MORE] = ['m7 7 10 10M17 7 7 17', 'M5 12h1m5.5 0h1M18 12h1'];
const RESTORE = 'M4 14h6v6m10-10h-6V4M10 14l-6 6m10-10 6-6';

/** Through the style object, since a strict policy refuses the attribute. */
export const placed = (box: Box | null | undefined, zIndex?: number) =>
  box ? `left:${box.x}px;top:${box.y}px;width:${box.width}px;height:${box.height}px;z-index:${zIndex ?? ''}` : '';

/** A press that may become a drag leaves the focus, and so any draft, where it is. */
const keepFocus = (event: Event) => event.preventDefault();

/** On Linux, releasing the middle button pastes into whichever field has the focus. */
const pasteNothing = (event: MouseEvent) => event.button === 1 && event.preventDefault();

function scrollSideways(event: WheelEvent): void {
  const list = event.currentTarget as Element;
  if (event.ctrlKey || event.deltaX !== 0 || list.scrollWidth <= list.clientWidth) return;
  event.preventDefault();
  list.scrollLeft += event.deltaY * (styleOf(list).direction === 'rtl' ? -1 : 1);
}

const plainKey = (use: (event: KeyboardEvent) => boolean) => (event: KeyboardEvent) => {
  if (!isTaken(event) && !event.ctrlKey && !event.metaKey && !event.altKey && use(event)) event.preventDefault();
};

function renderTab(view: View, group: Group, id: string) {
  const { dock, drags } = view;
  const pane = dock.panes.all.get(id);
  const [heading, isActive] = [headingOf(dock, id), id === group.active];
  const close = (event: Event) => {
    event.preventDefault();
    event.stopPropagation();
    if (rightsOf(dock, id).close) pane?.close();
  };
  // A finger leaves the focus on the tab, since a field inside would bring up the keyboard.
  const onClick = ({ pointerType, detail }: PointerEvent) => {
    if (detail === 0 || !drags.wasDragged) dock.bringForward(id, pointerType === 'touch' ? 'tab' : 'inside');
  };
  const onMenu = (event: MouseEvent) => {
    event.preventDefault();
    const { left, bottom } = boxOf(event.currentTarget as Element);
    if (event.button === 2) view.openMenu(group, id, event.clientX, event.clientY);
    else view.openMenu(group, id, left, bottom);
  };
  return html`
    <div
      role="tab"
      part="tab ${isActive ? 'active-tab' : ''}"
      class=${drags.pane === id ? 'dragged' : ''}
      data-pane=${id}
      tabindex=${isActive ? 0 : -1}
      title=${pane?.tooltip ? pane.tooltip : nothing}
      aria-selected=${isActive}
      aria-label=${pane?.dirty ? `${heading}, ${dockLabels.unsaved}` : heading}
      aria-description=${group.area === 'floating' ? dockLabels.floatHint : nothing}
      @pointerdown=${(event: PointerEvent) => drags.tab(event, group, id)}
      @click=${onClick}
      @dblclick=${() => toggleMaximized(dock, id)}
      @auxclick=${(event: MouseEvent) => event.button === 1 && close(event)}
      @contextmenu=${onMenu}
      @keydown=${plainKey((event) => onTabKey(dock, group, id, event))}
    >
      <span class="name">${heading}</span>
      <span class="dirty" title=${dockLabels.unsaved} ?hidden=${!pane?.dirty}></span>
      <span
        part="close-button"
        title=${dockLabels.close(heading)}
        ?hidden=${!rightsOf(dock, id).close}
        @pointerdown=${(event: Event) => event.stopPropagation()}
        @click=${close}
        >${renderIcon(CROSS)}</span
      >
    </div>
  `;
}

/** The row of tabs over a pane, and the edges of a float. */
export function renderBar(view: View, group: Group) {
  const { dock, drags } = view;
  const { active, area, panes } = group;
  const isMaximized = dock.arrangement().center === null;
  const isFloating = area === 'floating' && !isMaximized;
  const onPress = (event: PointerEvent) =>
    isFloating && !(event.target as Element).closest('[role=tab], button') && drags.float(event, group);
  const onMenu = ({ currentTarget }: Event) => {
    const { left, bottom } = boxOf(currentTarget as Element);
    view.openMenu(group, active, left, bottom);
  };
  const button = (name: string, label: string, icon: string, onClick: (event: Event) => void) =>
    html`<button
      part=${name}
      title=${label}
      aria-label=${label}
      aria-haspopup=${name === 'menu-button' ? 'menu' : nothing}
      @click=${onClick}
    >
      ${renderIcon(icon)}
    </button>`;
  return html`
    <div
      class="bar"
      part="tab-bar"
      data-pane=${active}
      @pointerdown=${onPress}
      @mousedown=${keepFocus}
      @mouseup=${pasteNothing}
    >
      <div role="tablist" aria-label=${dockLabels.tabs} @wheel=${scrollSideways}>
        ${repeat(panes, String, (id) => renderTab(view, group, id))}
      </div>
      ${isMaximized ? button('restore-button', dockLabels.restore.replace('&', ''), RESTORE, () => toggleMaximized(dock, active)) : nothing}
      ${button('menu-button', dockLabels.menu(headingOf(dock, active)), MORE, onMenu)}
    </div>
    ${isFloating && rightsOf(dock, active).move ? renderEdges((event, edge) => drags.float(event, group, edge)) : nothing}
  `;
}

export function renderDivider({ dock, drags }: View, divider: Divider) {
  return html`
    <div
      part="divider"
      role="separator"
      tabindex="0"
      aria-label=${dockLabels.resize(headingOf(dock, divider.pane))}
      aria-orientation=${divider.isUpright ? 'vertical' : 'horizontal'}
      aria-valuenow=${Math.round(divider.position * 100)}
      .style=${placed(divider.box)}
      @mousedown=${keepFocus}
      @pointerdown=${(event: PointerEvent) => drags.divider(event, divider)}
      @keydown=${plainKey((event) => onDividerKey(dock, divider, event))}
    ></div>
  `;
}
