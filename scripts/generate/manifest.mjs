// Makes the custom elements manifest. The usual analyser reads syntax alone, and so gives a generic
// base class's `Value` as a field's type and lists attributes that do not exist. This asks the type
// checker for types, and the built classes for attributes.

import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { checker, entries, isOurs } from './typings.mjs';

const classes = await import('enable-elements/elements');
const { exports: symbols } = entries.find(({ specifier }) => specifier === 'enable-elements/elements');

const CALLBACKS = /Callback$|^requestUpdate$|^(add|remove)EventListener$/;

const textOf = (type) =>
  checker.typeToString(
    type,
    undefined,
    ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseSingleQuotesForStringLiteralType,
  );
const oneLine = (parts) => ts.displayPartsToString(parts).replace(/\s*\n\s*/g, ' ');
const describe = (symbol) => oneLine(symbol.getDocumentationComment(checker));

/** A class and its own bases. */
function lineage(type) {
  const bases = (type.target ?? type).getBaseTypes() ?? [];
  return [type.symbol, ...bases.filter((base) => base.symbol.declarations.some(isOurs)).flatMap(lineage)];
}

/** The `@tag name - description` lines of a class and its bases. The nearest wins. */
function documented(type, tagName) {
  const lines = lineage(type).flatMap((symbol) => symbol.getJsDocTags().filter((tag) => tag.name === tagName));
  const items = lines
    .map((tag) => /^(\S*?) ?- (.*)$/.exec(oneLine(tag.text)))
    .map(([, name, description]) => ({ name, description }));
  return items.filter((item, index) => items.findIndex(({ name }) => name === item.name) === index);
}

/** What a setter takes, with a base class's type parameter replaced by the argument that `owner` gives it. */
function assignedType(symbol, owner) {
  const setter = symbol.declarations.find(ts.isSetAccessor);
  if (!setter) return textOf(checker.getTypeOfSymbol(symbol));
  const seenFrom = (subclass) => {
    if (subclass.symbol.declarations.includes(setter.parent))
      return textOf(checker.getTypeAtLocation(setter.parameters[0]));
    const [base] = subclass.getBaseTypes();
    const given = new Map(
      base.target?.typeParameters?.map((each, index) => [each.symbol.name, textOf(base.typeArguments[index])]),
    );
    return seenFrom(base.target ?? base).replace(/\w+/g, (word) => given.get(word) ?? word);
  };
  return seenFrom(owner);
}

function memberOf(symbol, owner) {
  const [type, description] = [checker.getTypeOfSymbol(symbol), describe(symbol)];
  if (symbol.flags & ts.SymbolFlags.Method) {
    const [signature] = type.getCallSignatures();
    const parameters = signature.parameters.map((parameter) => ({
      name: parameter.name,
      optional: checker.isOptionalParameter(parameter.valueDeclaration),
      type: { text: textOf(checker.getTypeOfSymbol(parameter)).replace(/ \| undefined$/, '') },
    }));
    return {
      kind: 'method',
      name: symbol.name,
      description,
      parameters,
      return: { type: { text: textOf(signature.getReturnType()) } },
    };
  }
  const isReadonly = symbol.flags & ts.SymbolFlags.GetAccessor && !(symbol.flags & ts.SymbolFlags.SetAccessor);
  const [text, written] = [textOf(type), assignedType(symbol, owner)];
  // `assignedType` is an extension of the schema, for a setter that takes more than its getter gives.
  return {
    kind: 'field',
    name: symbol.name,
    description,
    type: { text },
    ...(isReadonly ? { readonly: true } : written !== text && { assignedType: { text: written } }),
  };
}

/** The class's map of events, which its first `addEventListener` overload indexes. */
function eventTypes(type) {
  const [signature] = checker.getTypeOfSymbol(type.getProperty('addEventListener')).getCallSignatures();
  const events = checker.getTypeOfSymbol(signature.parameters[1]).aliasTypeArguments[1].objectType;
  return new Map(events?.getProperties().map((symbol) => [symbol.name, textOf(checker.getTypeOfSymbol(symbol))]));
}

function declarationOf(tagName, name) {
  const symbol = symbols.get(name);
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const isPublic = (declaration) =>
    isOurs(declaration) &&
    !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier);
  const members = type
    .getProperties()
    .filter(
      (member) => /^[a-z]/.test(member.name) && !CALLBACKS.test(member.name) && member.declarations.every(isPublic),
    )
    .map((member) => memberOf(member, type));

  const { observedAttributes, elementProperties } = classes[name];
  const attributes = members.flatMap((member) => {
    const { attribute } = elementProperties.get(member.name) ?? {};
    const attributeName = typeof attribute === 'string' ? attribute : member.name.toLowerCase();
    if (member.kind !== 'field' || !observedAttributes.includes(attributeName)) return [];
    member.attribute = attributeName;
    return [{ name: attributeName, fieldName: member.name, description: member.description, type: member.type }];
  });

  const types = eventTypes(type);
  const events = documented(type, 'fires').map((event) => ({
    ...event,
    type: { text: types.get(event.name) ?? (event.name === 'error' ? 'ErrorEvent' : 'Event') },
  }));
  const [slots, cssParts, cssProperties] = ['slot', 'csspart', 'cssprop'].map((tag) => documented(type, tag));
  return {
    kind: 'class',
    customElement: true,
    name,
    tagName,
    description: describe(symbol),
    members,
    attributes,
    events,
    slots,
    cssParts,
    cssProperties,
  };
}

/** Each tag's class, and the tags that its file registers first. */
export const tags = new Map(
  readdirSync('src/elements/tags')
    .sort()
    .map((file) => {
      const source = readFileSync(`src/elements/tags/${file}`, 'utf8');
      const [, tagName, className] = /^define\('(.+)', (\w+)\)/m.exec(source);
      return [tagName, { className, needs: [...source.matchAll(/^import '\.\/(.+)\.js'/gm)].map((match) => match[1]) }];
    }),
);

export const manifest = {
  schemaVersion: '2.1.0',
  modules: [...tags].map(([tagName, { className }]) => ({
    kind: 'javascript-module',
    path: `dist/elements/tags/${tagName}.js`,
    declarations: [declarationOf(tagName, className)],
    exports: [{ kind: 'custom-element-definition', name: tagName, declaration: { name: className } }],
  })),
};
