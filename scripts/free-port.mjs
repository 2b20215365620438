import { createServer } from 'node:net';

/** `preferred` if nothing listens on it, else a port that the system picks. */
export function freePort(preferred = 0) {
  return new Promise((resolve, reject) => {
    const server = createServer();
    server.once('error', (error) => (preferred === 0 ? reject(error) : resolve(freePort())));
    server.listen(preferred, 'localhost', () => {
      const { port } = server.address();
      server.close(() => resolve(port));
    });
  });
}
