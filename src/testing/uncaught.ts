/** Gives `collect` the errors that nothing catches, in place of the console and the runner, until stopped. */
export function watchUncaught(collect: (error: unknown) => void): () => void {
  if (typeof window === 'undefined') {
    // The library reports an observer's error through `reportError`, which Node lacks.
    const { reportError } = globalThis;
    const events = ['uncaughtException', 'unhandledRejection'];
    globalThis.reportError = collect;
    for (const name of events) process.on(name, collect);
    return () => {
      globalThis.reportError = reportError;
      for (const name of events) process.off(name, collect);
    };
  }
  const listening = new AbortController();
  const take = (event: Event, error: unknown) => {
    // An element's `error` event passes here too, on its way down.
    if (event.target !== window) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    collect(error);
  };
  const options = { capture: true, signal: listening.signal };
  window.addEventListener('error', (event) => take(event, event.error ?? new Error(event.message)), options);
  window.addEventListener('unhandledrejection', (event) => take(event, event.reason), options);
  return () => listening.abort();
}
