type Collect = (error: unknown) => void;

/** Gives `collect`, and nothing else, the errors that the library reports, such as an observer's, until stopped. */
export function divertReported(collect: Collect): () => void {
  const { reportError } = globalThis;
  globalThis.reportError = collect;
  return () => (globalThis.reportError = reportError);
}

/** The same, and also tells it of errors and rejections that nothing catches. A test runner sees those too. */
export function watchUncaught(collect: Collect): () => void {
  const stops = [divertReported(collect)];
  if (typeof addEventListener === 'undefined') {
    for (const name of ['uncaughtException', 'unhandledRejection']) {
      process.on(name, collect);
      stops.push(() => process.off(name, collect));
    }
  } else {
    const listening = new AbortController();
    const onError = (event: ErrorEvent) => {
      // An element's own `error` event may bubble up to here. A ResizeObserver's complaint has no error.
      if (event.eventPhase === event.AT_TARGET && event.error !== null) collect(event.error);
    };
    addEventListener('error', onError, listening);
    addEventListener('unhandledrejection', (event) => collect(event.reason), listening);
    stops.push(() => listening.abort());
  }
  return () => {
    for (const stop of stops) stop();
  };
}
