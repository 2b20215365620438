import type { Mark, Movement, Place, ViewListener, ViewModel } from '../../data-view/view/index.js';
import type { Viewport } from './viewport.js';

/** The rows that a person is attending to. */
interface Attention {
  /** One that is being edited, or whose control is in use. It does not move on the screen at all. */
  held(): Place | null;
  /** The cursor's position, if it should stay in place through a change of this kind. */
  cursor(isShift: boolean): number | null;
}

/** Keeps what a person is looking at in place while rows come, go and move. At the very top, new rows show. */
export class ScrollAnchor implements ViewListener {
  /** The rows in sight before a change, each with its position then. */
  #rows: (Mark & { readonly position: number })[] = [];
  #held: number | null = null;
  #cursors: readonly [onShift: number | null, otherwise: number | null] = [null, null];

  constructor(
    private readonly view: ViewModel,
    private readonly viewport: Viewport,
    private readonly attention: Attention,
  ) {
    view.listeners.push(this);
  }

  willMove(): void {
    const { view, viewport, attention } = this;
    viewport.catchUp();
    const first = Math.floor(viewport.y.offset / viewport.rowHeight);
    const end = Math.min(view.tree.size, first + viewport.pageSize + 1);
    const held = view.positionOf(attention.held());
    this.#held = held !== null && held >= first && held < end ? held : null;
    this.#cursors = [attention.cursor(true), attention.cursor(false)];
    if (viewport.y.offset === 0 && this.#held === null) return;
    for (let position = first; position < end; position++) {
      const mark = { place: view.tree.placeAt(position), position };
      this.#rows.push(mark);
      view.marks.add(mark);
    }
  }

  didMove({ parent }: Movement): void {
    const { view, viewport } = this;
    /** How far each row has moved, by its old position. */
    const steps = new Map<number | null, number>();
    for (const mark of this.#rows.splice(0)) {
      view.marks.delete(mark);
      const position = view.positionOf(mark.place);
      if (position !== null) steps.set(mark.position, position - mark.position);
    }
    // A row that has gone off by itself, as an edited one may in a sort, must not take the view along.
    const together = [...steps].find(([position, step]) => steps.get((position ?? 0) + 1) === step)?.[1];
    const [first] = steps.values();
    const isAtTop = viewport.y.offset === 0;
    const usual = steps.get(this.#cursors[parent ? 0 : 1]) ?? (parent ? first : (together ?? first));
    const step = steps.get(this.#held) ?? (isAtTop ? 0 : (usual ?? 0));
    viewport.y.offset = Math.max(0, viewport.y.offset + step * viewport.rowHeight);
  }
}
