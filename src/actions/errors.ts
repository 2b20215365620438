/** An action or a manager that is put together in a way that cannot work. */
export class ActionError extends Error {
  override name = 'ActionError';
}
