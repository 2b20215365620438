// An ESLint rule: a folder of `src/` imports only the folders listed for it, through their index. Inside a folder
// that has layers, code imports only from its own layer and those before it. Types may come from any.

import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const HEADLESS = {
  traits: [],
  commands: ['traits'],
  kiva: ['traits'],
  layout: ['traits'],
  preferences: ['traits'],
  selection: ['traits'],
  actions: ['traits', 'commands'],
  tasks: ['traits', 'commands', 'actions'],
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

const LAYERS = {
  enable: ['messages', 'geometry', 'events', 'scene', 'components', 'commands', 'tools', 'window', 'saving', 'editing'],
};

const src = fileURLToPath(new URL('../src', import.meta.url));
const partsOf = (path) => relative(src, path).split(sep);

export const folderImports = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const [folder, layer] = partsOf(context.filename);
    if (!folder.endsWith('.ts') && !ALLOWED[folder]) throw new Error(`src/${folder} has no import rule.`);
    const layers = /^(index|entry)\.ts$/.test(layer) ? undefined : LAYERS[folder];

    function checkLayer({ source, importKind, exportKind }, target) {
      if (importKind === 'type' || exportKind === 'type' || !layers.includes(layer)) return;
      if (layers.slice(0, layers.indexOf(layer) + 1).includes(target)) return;
      context.report({ node: source, message: `${folder}/${layer} may import only types from ${folder}/${target}.` });
    }

    function check(node) {
      const { source } = node;
      if (!ALLOWED[folder] || typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const [target, ...rest] = partsOf(resolve(dirname(context.filename), source.value));
      if (target === folder) {
        if (layers) checkLayer(node, rest[0]);
      } else if (!ALLOWED[folder].includes(target)) {
        context.report({ node: source, message: `src/${folder} may not import src/${target}.` });
      } else if (!['index.js', 'entry.js'].includes(rest.at(-1))) {
        context.report({ node: source, message: `Import src/${target} through its index.` });
      }
    }

    return {
      Program(node) {
        if (layers && !layers.includes(layer))
          context.report({ node, message: `A file of src/${folder} belongs in one of: ${layers.join(', ')}.` });
      },
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
    };
  },
};
