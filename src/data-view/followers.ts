/** Something that mirrors a model's rows, and must hear of each change before anyone who might ask it about them. */
export interface ModelFollower {
  modelChanged(event: ModelEvent, detail: unknown): void;
}

export const MODEL_EVENTS = ['valuesChanged', 'structureChanged', 'rowsInserted', 'rowsRemoved', 'rowsMoved'] as const;

export type ModelEvent = (typeof MODEL_EVENTS)[number];

/** They are held weakly: a view follows its model even while it is out of the page, and can still be collected. */
export class Followers {
  #refs: WeakRef<ModelFollower>[] = [];

  add(follower: ModelFollower): void {
    this.delete(follower);
    this.#refs.push(new WeakRef(follower));
  }

  /** Also forgets those that were collected. */
  delete(follower: ModelFollower): void {
    this.#refs = this.#refs.filter((ref) => (ref.deref() ?? follower) !== follower);
  }

  tell(event: ModelEvent, detail: unknown): void {
    for (const ref of this.#refs) ref.deref()?.modelChanged(event, detail);
  }
}
