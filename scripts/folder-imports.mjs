// An ESLint rule: a folder of `src/` imports only the folders listed for it, through their index.

import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const HEADLESS = {
  traits: [],
  commands: ['traits'],
  kiva: ['traits'],
  layout: ['traits'],
  preferences: ['traits'],
  actions: ['traits', 'commands'],
  'data-view': ['traits', 'commands'],
  enable: ['traits', 'commands', 'kiva', 'layout'],
};

const ALLOWED = {
  ...HEADLESS,
  elements: Object.keys(HEADLESS),
  testing: [...Object.keys(HEADLESS), 'elements'],
  vue: ['elements'],
  react: [...Object.keys(HEADLESS), 'elements'],
};

const src = fileURLToPath(new URL('../src', import.meta.url));
const partsOf = (path) => relative(src, path).split(sep);

export const folderImports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const [folder] = partsOf(context.filename);
    if (!folder.endsWith('.ts') && !ALLOWED[folder]) throw new Error(`src/${folder} has no import rule.`);

    function check({ source }) {
      if (!ALLOWED[folder] || typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const [target, ...rest] = partsOf(resolve(dirname(context.filename), source.value));
      if (target === folder) return;
      if (!ALLOWED[folder].includes(target)) {
        context.report({ node: source, message: `src/${folder} may not import src/${target}.` });
      } else if (!['index.js', 'entry.js'].includes(rest.at(-1))) {
        context.report({ node: source, message: `Import src/${target} through its index.` });
      }
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
