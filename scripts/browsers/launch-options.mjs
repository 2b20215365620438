// Finds a browser for the tests and the benchmarks, and gives Puppeteer's options for launching it.

import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliDecompressSync } from 'node:zlib';
import { Launcher } from 'chrome-launcher';

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const CHROME_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Even headless, each new window would load its address bar's pages, and take a core from a benchmark for a second.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup',
  // A cached page that was pinched goes on taking the touches that are sent to the next one.
  '--disable-back-forward-cache',
  // The leak tests collect garbage and read the heap's size.
  '--js-flags=--expose-gc',
  '--enable-precise-memory-info',
  // Chrome refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

function fromEnvironment(variable) {
  const path = process.env[variable];
  if (path && !existsSync(path)) throw new Error(`${variable} is set to ${path}, which does not exist.`);
  return path || undefined;
}

function installedChrome() {
  try {
    return Launcher.getFirstInstallation();
  } catch {
    // On Linux it throws when there is none.
    return undefined;
  }
}

/** Unpacks the Chromium of @sparticuz/chromium. Its own loader skips the libraries and the fonts. */
function packagedChromium() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH to it.');
  }
  const cache = fromRoot('node_modules/.cache/chromium');
  const executablePath = join(cache, 'chromium');
  const fontConfig = join(cache, 'fonts.conf');
  const unpack = (name) =>
    brotliDecompressSync(readFileSync(fromRoot(`node_modules/@sparticuz/chromium/bin/${name}.br`)));
  if (!existsSync(fontConfig)) {
    for (const [archive, folder] of [
      ['al2023', '.'],
      ['swiftshader', '.'],
      ['fonts', 'fonts'],
    ]) {
      mkdirSync(join(cache, folder), { recursive: true });
      const tar = spawnSync('tar', ['-x', '-C', join(cache, folder)], { input: unpack(`${archive}.tar`) });
      if (tar.status !== 0) throw new Error(`Could not unpack ${archive}: ${tar.error ?? tar.stderr}`);
    }
    writeFileSync(executablePath, unpack('chromium'), { mode: 0o755 });
    // Written last: it marks the unpacking as complete.
    writeFileSync(
      fontConfig,
      '<fontconfig><dir prefix="relative">fonts</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>',
    );
  }
  const env = { ...process.env, LD_LIBRARY_PATH: join(cache, 'lib'), FONTCONFIG_FILE: fontConfig };
  return { executablePath, headless: 'shell', env };
}

/** @param name `chrome`, `firefox`, or `packaged` to use the npm package's Chromium whatever is installed. */
export function launchOptions(name = process.env.TEST_BROWSER ?? 'chrome') {
  if (name === 'firefox') {
    const executablePath = fromEnvironment('FIREFOX_PATH') ?? onPath('firefox-esr', 'firefox');
    if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH to it.');
    return { browser: 'firefox', executablePath, headless: true, args: [] };
  }
  const executablePath = name === 'packaged' ? undefined : (fromEnvironment('CHROME_PATH') ?? installedChrome());
  return { args: CHROME_ARGS, ...(executablePath ? { executablePath, headless: true } : packagedChromium()) };
}
