// Serves the demo on localhost. PORT picks the port; a free one is used if it is taken.

import { startDevServer } from '@web/dev-server';
import { nodeResolve, rootDir, sourcePlugins } from './source-plugins.mjs';
import { freePort } from './free-port.mjs';

const port = await freePort(Number(process.env.PORT ?? 8000));

await startDevServer({
  config: {
    rootDir,
    port,
    hostname: 'localhost',
    nodeResolve,
    plugins: sourcePlugins(),
    middleware: [(context, next) => (context.path === '/' ? context.redirect('/demo/') : next())],
  },
  readCliArgs: false,
  readFileConfig: false,
  logStartMessage: false,
});

console.log(`The demo is at http://localhost:${port}/demo/`);
