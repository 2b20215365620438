/** Gives an array of at least some length, which the next call takes back. A new one would cost more than a short search. */
export function scratch<Numbers extends { readonly length: number }>(Type: new (length: number) => Numbers) {
  let kept: WeakRef<Numbers> | undefined;
  return (length: number): Numbers => {
    let array = kept?.deref();
    if (!array || array.length < length) kept = new WeakRef((array = new Type(2 * length)));
    return array;
  };
}
