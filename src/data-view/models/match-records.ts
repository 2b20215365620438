/** Where each record of `before` is in `after`. One that was swapped for a new object, such as an edited copy, stays. */
export function matchRecords(before: readonly unknown[], after: readonly unknown[]): (index: number) => number {
  let places: Map<unknown, number> | undefined;
  let known: Set<unknown> | undefined;
  return (index) => {
    if (index < after.length && before[index] === after[index]) return index;
    const place = (places ??= new Map(after.map((record, at) => [record, at]))).get(before[index]);
    if (place !== undefined || before.length !== after.length) return place ?? -1;
    return (known ??= new Set(before)).has(after[index]) ? -1 : index;
  };
}
