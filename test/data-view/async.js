/** What a promise rejects with. It fails if the promise is fulfilled. */
export function rejectionOf(promise) {
  return promise.then(
    () => Promise.reject(new Error('The promise was fulfilled.')),
    (error) => error,
  );
}

/** Runs `action`, and gives how many other tasks got to run while it did. */
export async function turnsDuring(action) {
  const { port1, port2 } = new MessageChannel();
  let turns = 0;
  port1.onmessage = () => port2.postMessage(turns++);
  port2.postMessage(null);
  await action();
  port1.close();
  return turns;
}
