/** A layout that is written wrongly, or whose required constraints conflict. */
export class LayoutError extends Error {
  override name = 'LayoutError';
}
