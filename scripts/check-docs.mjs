// Checks the manual against the build: scripts are type-checked, tags and attributes must be in the
// manifest, JSON must parse, npm scripts must exist, and links must lead somewhere.

import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';

const FOLDER = '.cache/samples';
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const { scripts } = JSON.parse(readFileSync('package.json', 'utf8'));
const elements = JSON.parse(readFileSync('custom-elements.json', 'utf8')).modules.map(
  (module) => module.declarations[0],
);
const GLOBAL_ATTRIBUTES = /^(id|class|style|slot|hidden|title|lang|dir|autofocus|aria-.*|v-.*|[:@].*)$/;

function complain(where, message) {
  console.error(`${where}: ${message}`);
  process.exitCode = 1;
}

/** Where each sample that is to be compiled came from, by its file. */
const origins = new Map();

function compileLater(code, extension, page, line) {
  const file = join(process.cwd(), FOLDER, `${origins.size}.${extension}`);
  writeFileSync(file, `${code}\nexport {};\n`);
  origins.set(file.replaceAll('\\', '/'), { page, line });
}

function checkMarkup(code, page, line) {
  for (const [, tag, rest] of code.matchAll(/<((?:enable|pyface|data)-[a-z-]+)((?:"[^"]*"|'[^']*'|[^>])*)>/g)) {
    const element = elements.find(({ tagName }) => tagName === tag);
    if (!element) complain(`${page}:${line}`, `There is no tag <${tag}>.`);
    for (const name of rest.replace(/=("[^"]*"|'[^']*')|\/$/g, '').match(/\S+/g) ?? []) {
      const isKnown = GLOBAL_ATTRIBUTES.test(name) || element?.attributes.some((attribute) => attribute.name === name);
      if (element && !isKnown) complain(`${page}:${line}`, `<${tag}> has no attribute ${name}.`);
    }
  }
  for (const [, lang, script] of code.matchAll(
    /<script(?! type="importmap")(?:[^>]* lang="(ts)")?[^>]*>(.+?)<\/script>/gs,
  )) {
    if (!script.startsWith('</script>')) compileLater(script, lang ?? 'js', page, line);
  }
}

const CHECKS = {
  ...Object.fromEntries(
    ['ts', 'tsx', 'js', 'jsx'].map((extension) => [
      extension,
      (code, ...origin) => compileLater(code, extension, ...origin),
    ]),
  ),
  html: checkMarkup,
  vue: checkMarkup,
  json: (code) => JSON.parse(code),
  sh(code, page, line) {
    for (const [, name] of code.matchAll(/npm run ([\w:]+)/g))
      if (!scripts[name]) complain(`${page}:${line}`, `There is no script ${name}.`);
  },
  css(code, page, line) {
    const known = pages.map((each) => readFileSync(each, 'utf8').replace(/```.*?```/gs, '')).join();
    for (const name of code.match(/--pyface-[\w-]+/g) ?? [])
      if (!known.includes(`\`${name}\``)) complain(`${page}:${line}`, `${name} is not documented.`);
  },
  // Not code.
  text() {},
  ini() {},
};

const anchorsOf = (text) =>
  [...text.matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

rmSync(FOLDER, { recursive: true, force: true });
mkdirSync(FOLDER, { recursive: true });
let count = 0;
for (const page of pages) {
  const text = readFileSync(page, 'utf8');
  let program = '';
  for (const { 1: language, 2: code, index } of text.matchAll(/^ *```(\w*)\n(.*?)^ *```/gms)) {
    const line = text.slice(0, index).split('\n').length;
    count++;
    // The tutorial's scripts are one program, each step of which is checked with those before it.
    if (page === 'docs/tutorial.md' && language === 'js') CHECKS.js((program += code), page, line);
    else if (Object.hasOwn(CHECKS, language)) CHECKS[language](code, page, line);
    else complain(`${page}:${line}`, `A sample in "${language}" cannot be checked.`);
  }
  for (const [link, path, anchor] of text
    .replace(/```.*?```|`.*?`/gs, '')
    .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)) {
    const target = path ? join(dirname(page), path) : page;
    if (!existsSync(target) || (anchor && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor)))
      complain(page, `${link.slice(1)} leads nowhere.`);
  }
}

// The manual's server uses a driver that is no dependency.
const drivers = join(FOLDER, 'drivers.d.ts');
writeFileSync(drivers, "declare module 'pg';");

// Plain JavaScript has no annotations, so it cannot be held to strict checks.
for (const strict of [true, false]) {
  const files = [...origins.keys()].filter((file) => /\.tsx?$/.test(file) === strict);
  // The main entry's typings declare the tags, as they do in any project that imports it.
  const program = ts.createProgram([...files, drivers, 'dist/index.d.ts'], {
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    jsx: ts.JsxEmit.ReactJSX,
    types: ['node', 'mocha'],
    strict,
    allowJs: true,
    checkJs: true,
    skipLibCheck: true,
    noEmit: true,
  });
  for (const { file, start, messageText } of ts.getPreEmitDiagnostics(program)) {
    const origin = origins.get(file?.fileName);
    const where = origin
      ? `${origin.page}:${origin.line + 1 + file.getLineAndCharacterOfPosition(start).line}`
      : file?.fileName;
    complain(where, ts.flattenDiagnosticMessageText(messageText, '\n'));
  }
}
console.log(`Checked ${count} samples in ${pages.length} pages.`);
