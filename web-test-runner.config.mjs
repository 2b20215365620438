import { availableParallelism } from 'node:os';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import {
  emulateMediaPlugin,
  sendKeysPlugin,
  sendMousePlugin,
  setViewportPlugin,
} from '@web/test-runner-commands/plugins';
import { launchOptions } from './scripts/browsers/launch-options.mjs';
import { browserPool } from './scripts/browsers/pool.mjs';
import { webkitLauncher } from './scripts/browsers/webkit.mjs';
import { freePort } from './scripts/free-port.mjs';
import { joinedSource } from './scripts/joined-source.mjs';
import { importSource, nodeResolve, rootDir, sourcePlugins } from './scripts/source-plugins.mjs';
import { tally } from './scripts/tally.mjs';
import { rowsMiddleware } from './test/data-view/rows-server.mjs';
import { browserCommands } from './test/support/commands.mjs';

const { realInputPlugin } = await importSource('enable-elements/testing/web-test-runner');

const launcher = () =>
  process.env.TEST_BROWSER === 'webkit' ? webkitLauncher() : chromeLauncher({ launchOptions: launchOptions() });
// A test mostly waits for frames and for input, so more browsers than cores keep the cores busy.
const browserCount = Number(process.env.TEST_JOBS ?? Math.min(availableParallelism() + 1, 8));

// Joining takes a few seconds, and a stack trace then names no source file. So files that are named are run without it.
const isWholeSuite = process.argv.slice(2).every((argument) => argument.startsWith('-'));

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

const tallyReporter = {
  stop({ sessions }) {
    const tests = sessions.flatMap((session) => testsOf(session.testResults)).filter((test) => !test.skipped);
    const passed = tests.filter((test) => test.passed).length;
    const brokenFiles = sessions.filter((session) => session.errors.length > 0).length;
    const failed = tests.length - passed + brokenFiles;
    tally(passed, failed);
    process.once('exit', () =>
      console.log(`${sessions.length} files in the browser: ${passed} tests passed and ${failed} failed.`),
    );
  },
};

export default {
  rootDir,
  files: ['test/**/*.test.js', '!test/**/*.node.test.js'],
  nodeResolve,
  port: await freePort(),
  browsers: [browserPool(browserCount, launcher)],
  middleware: [rowsMiddleware()],
  plugins: [
    ...(isWholeSuite ? [joinedSource()] : []),
    ...sourcePlugins(),
    sendKeysPlugin(),
    sendMousePlugin(),
    setViewportPlugin(),
    emulateMediaPlugin(),
    realInputPlugin(),
    browserCommands(),
  ],
  reporters: [defaultReporter({ reportTestProgress: process.stdout.isTTY === true }), tallyReporter],
  // No test is timed. These only end one that hangs, so they allow for a slow machine.
  testFramework: { config: { timeout: 180_000 } },
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 600_000,
};
