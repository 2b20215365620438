/**
 * Who holds a value in a deep trait. The links are weak, so that a long-lived colour does not keep
 * every shape that ever used it alive.
 */

interface Holders {
  readonly refs: Set<WeakRef<object>>;
  /** The size at which collected holders are next swept out. */
  sweepAt: number;
}

const holdersByValue = new WeakMap<object, Holders>();
const refByHolder = new WeakMap<object, WeakRef<object>>();

export function addHolder(value: object, holder: object): void {
  let ref = refByHolder.get(holder);
  if (!ref) refByHolder.set(holder, (ref = new WeakRef(holder)));
  let holders = holdersByValue.get(value);
  if (!holders) holdersByValue.set(value, (holders = { refs: new Set(), sweepAt: 64 }));
  const { refs } = holders;
  refs.add(ref);
  if (refs.size < holders.sweepAt) return;
  for (const each of refs) if (!each.deref()) refs.delete(each);
  holders.sweepAt = Math.max(64, refs.size * 2);
}

/** Visits each holder of `value`, and forgets those for which `visit` returns false. */
export function visitHolders(value: object, visit: (holder: object) => boolean): void {
  const refs = holdersByValue.get(value)?.refs;
  if (!refs) return;
  for (const ref of [...refs]) {
    const holder = ref.deref();
    if (!holder || !visit(holder)) refs.delete(ref);
  }
}
