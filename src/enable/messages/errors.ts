/** A change that the tree of components cannot take, such as a container added to itself. */
export class ComponentError extends Error {
  override name = 'ComponentError';
}

/** A component threw while it was drawn. The error that it threw is the `cause`. */
export class ComponentDrawError extends Error {
  override name = 'ComponentDrawError';
}

export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
