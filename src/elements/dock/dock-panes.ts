import {
  admit,
  AREAS,
  EMPTY_DOCK,
  forget,
  placeOf,
  raise,
  resize,
  setClosed,
  type DockArea,
  type DockState,
} from '../../tasks/index.js';
import { DockPaneElement } from './dock-pane-element.js';

interface Known {
  readonly id: string;
  /** As it was when last looked at, and as it first was. */
  hidden: boolean;
  readonly startedHidden: boolean;
}

const areaOf = ({ area }: DockPaneElement): DockArea => (AREAS.includes(area) ? area : 'left');

/** A dock's state and its pane elements, kept in step: panes come and go, and either side may open or close one. */
export class DockPanes {
  /** From the one that was in front last. */
  recent: readonly string[] = [];
  #state = EMPTY_DOCK;
  #byId = new Map<string, DockPaneElement>();
  #known = new Map<DockPaneElement, Known>();
  #unnamed = 0;

  constructor(private readonly host: Element) {}

  get state(): DockState {
    return this.#state;
  }

  /** The panes by id, in the order of the page. */
  get all(): ReadonlyMap<string, DockPaneElement> {
    return this.#byId;
  }

  idOf(pane: DockPaneElement): string | undefined {
    return this.#known.get(pane)?.id;
  }

  isCentral(id: string): boolean {
    return placeOf(this.#state, id)?.area === 'center';
  }

  touch(id: string): void {
    if (this.#byId.has(id)) this.recent = [id, ...this.recent.filter((each) => each !== id && this.#byId.has(each))];
  }

  /** Takes a state. Panes that it does not name get their own places, and stay open or closed. */
  set(state: DockState): void {
    this.#state = state;
    for (const [id, pane] of this.#byId) this.#place(id, pane);
  }

  /** Goes back to what the tags say. */
  reset(): void {
    for (const [pane, { startedHidden }] of this.#known) this.#hide(pane, startedHidden);
    this.recent = [];
    this.set(EMPTY_DOCK);
  }

  /** Catches up with the page, and tells whether a pane that was there before has been opened or closed. */
  sync(): boolean {
    const [before, known] = [this.#byId, this.#known];
    const panes = [...this.host.children].filter((child) => child instanceof DockPaneElement);
    this.#byId = new Map();
    this.#known = new Map();
    for (const pane of panes) {
      const old = known.get(pane);
      const name = pane.paneKey || pane.id;
      const id = name !== '' && !this.#byId.has(name) ? name : old?.id.startsWith('#') ? old.id : `#${++this.#unnamed}`;
      const hidden = pane.hidden !== false;
      this.#byId.set(id, pane);
      this.#known.set(pane, old?.id === id ? old : { id, hidden, startedHidden: hidden });
    }
    // A side's pane may be back with the next render. The centre's are documents, and would pile up.
    for (const id of before.keys())
      if (!this.#byId.has(id) && this.isCentral(id)) this.#state = forget(this.#state, id);

    let wasToggled = false;
    for (const [pane, entry] of this.#known) {
      const hidden = pane.hidden !== false;
      if (known.get(pane) !== entry) this.#place(entry.id, pane);
      else if (hidden !== entry.hidden) {
        this.#state = setClosed(hidden ? this.#state : raise(this.#state, entry.id), entry.id, hidden);
        [entry.hidden, wasToggled] = [hidden, true];
        if (!hidden) this.touch(entry.id);
      }
    }
    return wasToggled;
  }

  #place(id: string, pane: DockPaneElement): void {
    if (!placeOf(this.#state, id)) {
      const area = areaOf(pane);
      const neighbour = area === 'center' ? this.recent.find((each) => this.isCentral(each)) : undefined;
      const { closed, floating } = this.#state;
      const isNamed = closed.includes(id) || floating.some((float) => float.pane === id);
      this.#state = admit(
        isNamed ? this.#state : setClosed(this.#state, id, pane.hidden !== false),
        id,
        area,
        neighbour,
      );
    }
    const side = placeOf(this.#state, id)?.area;
    if (side === areaOf(pane) && side !== 'center' && (pane.size ?? 0) >= 1 && this.#state.sizes[side] === undefined)
      this.#state = resize(this.#state, side, Math.min(pane.size ?? 0, 1e5));
    this.#hide(pane, this.#state.closed.includes(id));
  }

  #hide(pane: DockPaneElement, hidden: boolean): void {
    const entry = this.#known.get(pane);
    if (entry) entry.hidden = hidden;
    pane.toggleAttribute('hidden', hidden);
  }
}
