// What follows from the manifest: the frameworks' types, the React components and the element reference.

import { tags } from './manifest.mjs';
import { entries } from './typings.mjs';

const NOTICE = 'Generated from custom-elements.json by `npm run generate`. Do not edit.';

const elementsOf = (manifest) => manifest.modules.map((module) => module.declarations[0]);
const settable = (element) => element.members.filter((member) => member.kind === 'field' && !member.readonly);
const quoted = (names) => names.map((name) => `'${name}'`);
const pascalCase = (name) => name.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase());

/** Imports, for a file of `src/elements/generated`, of the library's types that `code` names. */
function typeImports(code) {
  const used = new Set(code.replace(/'.*?'/g, '').match(/\b[A-Z]\w+/g));
  used.delete('TagTypes');
  return entries
    .filter(({ specifier }) => /^enable-elements\/(?!react|vue|testing)[^/]+$/.test(specifier))
    .map(({ specifier, exports }) => [specifier.split('/')[1], [...used].filter((name) => exports.has(name)).sort()])
    .filter(([, names]) => names.length > 0)
    .map(
      ([folder, names]) =>
        `import type { ${names} } from '${folder === 'elements' ? '..' : `../../${folder}`}/index.js';`,
    )
    .join('\n');
}

export function tagTypes(manifest) {
  const members = elementsOf(manifest).map((element) => {
    const fields = settable(element);
    const plain = quoted(fields.filter((field) => !field.assignedType).map((field) => field.name));
    const widened = fields
      .filter((field) => field.assignedType)
      .map((field) => `${field.name}: ${field.assignedType.text};`);
    const properties = [
      plain.length > 0 && `Pick<${element.name}, ${plain.join('|')}>`,
      widened.length > 0 && `{ ${widened.join(' ')} }`,
    ];
    const events = element.events.map(({ name, type }) => `'${name}': ${type.text};`);
    return `'${element.tagName}': {
      element: ${element.name};
      properties: ${properties.filter(Boolean).join(' & ')};
      attributes: ${quoted(element.attributes.map(({ name }) => name)).join('|') || 'never'};
      events: ${events.length > 0 ? `{ ${events.join(' ')} }` : 'unknown'};
    };`;
  });
  const code = `export interface TagTypes {\n${members.join('\n')}\n}`;
  return `// ${NOTICE}\n\n${typeImports(code)}\n\n/** What each tag takes and fires, from which a framework's template types are made. */\n${code}`;
}

export function reactComponents(manifest) {
  const withNeeds = (tag) => [...tags.get(tag).needs.flatMap(withNeeds), tag];
  const components = elementsOf(manifest).map((element) => {
    const classes = [...new Set(withNeeds(element.tagName))].map(
      (tag) => `'${tag}': elements.${tags.get(tag).className}`,
    );
    const names = (items) => `[${quoted(items.map(({ name }) => name))}]`;
    return `/** ${element.description.split(/(?<=\.) /)[0]} */
      export const ${pascalCase(element.tagName)} = /* @__PURE__ */ wrap('${element.tagName}', () => ({ ${classes} }), ${names(settable(element))}, ${names(element.events)});`;
  });
  return `// ${NOTICE}\n\nimport * as elements from '../../elements/index.js';\nimport { wrap } from '../wrap.js';\n\n${components.join('\n\n')}`;
}

export function reference(manifest) {
  const cell = (text) => text.replaceAll('|', '\\|');
  const code = (text) => (text ? `\`${cell(text)}\`` : '');
  const table = (headings, rows) =>
    rows.length > 0
      ? [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
      : '';
  const named = (heading, items) =>
    table(
      [heading, 'Description'],
      items.map(({ name, description }) => [code(name) || '(default)', cell(description)]),
    );
  const call = ({ name, parameters }) =>
    `${name}(${parameters.map((each) => each.name + (each.optional ? '?' : '')).join(', ')})`;

  const sections = elementsOf(manifest).map((element) => {
    const ofKind = (kind) => element.members.filter((member) => member.kind === kind);
    return [
      `## ${element.tagName}`,
      `${code(element.name)}. ${element.description}`,
      table(
        ['Property', 'Attribute', 'Type', 'Description'],
        ofKind('field').map((field) => [
          code(field.name),
          code(field.attribute),
          code(field.type.text),
          (field.readonly ? 'Read-only. ' : '') + cell(field.description),
        ]),
      ),
      table(
        ['Method', 'Returns', 'Description'],
        ofKind('method').map((method) => [code(call(method)), code(method.return.type.text), cell(method.description)]),
      ),
      table(
        ['Event', 'Type', 'Description'],
        element.events.map(({ name, type, description }) => [code(name), code(type.text), cell(description)]),
      ),
      named('Slot', element.slots),
      named('Part', element.cssParts),
      named('Custom property', element.cssProperties),
    ]
      .filter(Boolean)
      .join('\n\n');
  });
  const contents = elementsOf(manifest)
    .map(({ tagName }) => `[${tagName}](#${tagName})`)
    .join(' · ');
  return `<!-- ${NOTICE} -->\n\n# Element reference\n\nThe custom properties that all elements share are in [Theming](theming.md).\n\n${contents}\n\n${sections.join('\n\n')}\n`;
}
