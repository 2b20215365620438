import { flatTree, focusedElement, focusFirst } from '../shared/focus.js';
import { flatParent, isElement, isTag } from '../shared/place.js';
import type { DockAccess } from './dock-access.js';
import type { DockPaneElement } from './dock-pane-element.js';

/** A pane's id, or `null` for the centre. */
type Stop = string | null;

function isInsideDock(node: Node | null): boolean {
  return node !== null && (isTag(node, 'pyface-dock') || isInsideDock(flatParent(node)));
}

/** What has just been added has nothing to take the focus until it has rendered, which Lit does in a microtask. */
function renderNow(box: Element): void {
  const isPending = (element: Element) => Reflect.get(element, 'hasUpdated') === false;
  const tried = new Set<Element>();
  for (let next; (next = flatTree(box).find((each) => isPending(each) && !tried.has(each))); tried.add(next))
    (next as { performUpdate?(): void }).performUpdate?.();
}

/** Which pane a person is working in, where in each they last were, and that the focus is never simply lost. */
export class DockFocus {
  #active: DockPaneElement | null = null;
  readonly #lastFocused = new WeakMap<Element, WeakRef<HTMLElement>>();
  /** Where the focus was before a render, and the panes that were with it. */
  #held: { readonly element: HTMLElement; readonly panes: readonly string[] } | null = null;
  /** Each tab is scrolled to once, as it comes to the front, and the row is then the person's to scroll. */
  readonly #scrolled = new WeakSet<Element>();
  #shownGroups: readonly (readonly string[])[] = [];

  constructor(
    private readonly host: HTMLElement,
    private readonly dock: DockAccess,
    private readonly changed: (pane: DockPaneElement | null) => void,
  ) {
    host.addEventListener('focusin', (event) => {
      const path = event.composedPath();
      const box = path.find((node): node is Element => isElement(node) && this.#boxes().includes(node));
      const element = focusedElement(host);
      if (box && element) this.#lastFocused.set(box, new WeakRef(element));
    });
  }

  get activePane(): DockPaneElement | null {
    return this.#active;
  }

  activate(stop: Stop): void {
    const pane = stop === null ? null : (this.dock.panes.all.get(stop) ?? null);
    if (stop !== null) this.dock.panes.touch(stop);
    if (pane !== this.#active) this.changed((this.#active = pane));
  }

  toTab(id: string): void {
    const tab = this.#tabOf(id);
    if (tab) tab.focus({ preventScroll: true });
    else this.into(id);
  }

  /** Gives the focus to where it last was in a pane, else to its first control, else to its tab. */
  into(stop: Stop): void {
    const box = this.#boxOf(stop);
    if (!box) return;
    renderNow(box);
    const [inside, last] = [flatTree(box), this.#lastFocused.get(box)?.deref()];
    if (last && inside.includes(last)) last.focus({ preventScroll: true });
    if (last && focusedElement(this.host) === last) return;
    if (!focusFirst(inside)) ((stop === null ? undefined : this.#tabOf(stop)) ?? box).focus({ preventScroll: true });
  }

  /** After a move: the focus stays where the person was working, or else goes to the pane's tab. */
  stayWith(id: string): void {
    if (!this.host.matches(':focus-within') || this.host.shadowRoot?.activeElement) this.toTab(id);
  }

  /** Goes to the next stop, and tells whether it did. Past its last, a dock inside another leaves that to the other. */
  step(step: 1 | -1, { wraps = !isInsideDock(flatParent(this.host)) } = {}): boolean {
    const stops = this.#stops();
    const at = stops.indexOf(this.#activeId());
    const next = wraps ? stops.at(at < 0 && step < 0 ? -1 : (at + step) % stops.length) : stops[at + step];
    if (next !== undefined) this.#enter(next, step);
    return next !== undefined;
  }

  /** Goes to the first stop, or with -1 to the last. */
  enterFromOutside(step: 1 | -1): void {
    this.#enter(this.#stops().at(step > 0 ? 0 : -1) ?? null, step);
  }

  beforeRender(): void {
    const element = this.host.matches(':focus-within') ? focusedElement(this.host) : null;
    const id = this.#activeId() ?? '';
    this.#held = element && { element, panes: this.#shownGroups.find((panes) => panes.includes(id)) ?? [] };
  }

  /** When the active pane has gone, or gone behind, what took its place takes over. */
  afterRender(): void {
    const { groups } = this.dock.arrangement();
    const id = this.#activeId();
    const former = this.#held?.panes ?? this.#shownGroups.find((panes) => panes.includes(id ?? '')) ?? [];
    const isGone = this.#active !== null && (id === null || this.#active.hidden !== false);
    const heir =
      groups.find(({ panes }) => panes.includes(id ?? '')) ??
      groups.find(({ panes }) => panes.some((pane) => former.includes(pane))) ??
      groups.find(({ area }) => area === 'center') ??
      (this.dock.arrangement().center ? undefined : groups[0]);
    const { element } = this.#held ?? {};
    [this.#held, this.#shownGroups] = [null, groups.map(({ panes }) => panes)];
    if (isGone) this.activate(heir?.active ?? null);
    for (const tab of this.#all('[role=tab][tabindex="0"]')) this.#scrollTo(tab);
    if (!element || (element.isConnected && element.checkVisibility())) return;
    if (heir && element.role === 'tab') this.toTab(heir.active);
    else this.into(heir?.active ?? null);
  }

  #stops(): Stop[] {
    const { groups } = this.dock.arrangement();
    // Floats are listed from back to front, which going to one changes.
    const floats = groups.filter(({ area }) => area === 'floating').map(({ active }) => active);
    const docked = groups.filter(({ area }) => area !== 'floating').map(({ active }) => active);
    return [...(this.#boxOf(null)?.hidden ? [] : [null]), ...docked, ...floats.sort()];
  }

  /** The panes of a dock inside a stop are stops too. */
  #enter(stop: Stop, step: 1 | -1): void {
    const box = this.#boxOf(stop);
    const inner = box && flatTree(box).find((each) => isTag(each, 'pyface-dock') && each.checkVisibility());
    if (isTag(inner, 'pyface-dock')) inner.enterFromOutside(step);
    else this.into(stop);
  }

  #activeId(): Stop {
    return (this.#active && this.dock.panes.idOf(this.#active)) ?? null;
  }

  #all(selector: string): HTMLElement[] {
    return [...(this.host.shadowRoot?.querySelectorAll<HTMLElement>(selector) ?? [])];
  }

  #boxes(): HTMLElement[] {
    return this.#all('[part=center], .body');
  }

  #boxOf(stop: Stop): HTMLElement | undefined {
    return this.#boxes().find((box) => (box.parentElement?.dataset.pane ?? null) === stop);
  }

  #tabOf(id: string): HTMLElement | undefined {
    return this.#all('[role=tab]').find(({ dataset }) => dataset.pane === id);
  }

  /** `scrollIntoView` would scroll the page too. */
  #scrollTo(tab: HTMLElement): void {
    const list = tab.parentElement;
    if (!list || this.#scrolled.has(tab)) return;
    if (list.clientWidth > 0) this.#scrolled.add(tab);
    const [start, end] = [tab.offsetLeft - list.offsetLeft, tab.offsetLeft - list.offsetLeft + tab.offsetWidth];
    list.scrollLeft = Math.min(start, Math.max(list.scrollLeft, end - list.clientWidth));
  }
}
