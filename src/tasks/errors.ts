/** A task, a window or a schema was used in a way that cannot work. */
export class TaskError extends Error {
  override name = 'TaskError';
}

/** A stored layout that cannot be read. */
export class DockLayoutError extends Error {
  override name = 'DockLayoutError';
}
