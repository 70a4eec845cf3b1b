// Emits the InterfaceDefinition of each interface, from which lib/bindings makes its class.
import type * as IDL from 'webidl2';
import { attributeConversion, conversion, optionalConversion, PURE } from './idl-types.js';
import {
  attributesOf,
  constructorOf,
  extendedAttribute,
  isNode,
  isReflected,
  joinModels,
  membersOfDictionary,
  overloadSetsOf,
  setItemOf,
  type Interface,
  type Model,
  type Operation,
} from './model.js';

type Fields = Record<string, string | number | boolean | null | undefined>;

/** An object literal of source texts, without the fields that are not set. */
function literal(fields: Fields): string {
  const set = Object.entries(fields).filter(([, value]) => value || value === 0);
  return `{ ${set.map(([key, value]) => `${key}: ${value}`).join(', ')} }`;
}

const quoted = (value: unknown): string | undefined => (value === null ? undefined : JSON.stringify(value));

const lines = (items: string[]): string =>
  items.length ? `[\n${items.map((item) => `    ${item},\n`).join('')}  ]` : '';

export const reflectedType = ({ idlType }: IDL.AttributeMemberType): string =>
  (idlType.idlType as string) + (idlType.nullable ? '?' : '');

function reflection(attribute: IDL.AttributeMemberType): string {
  const read = (name: string): string | undefined => extendedAttribute(attribute, name);
  return literal({
    type: quoted(reflectedType(attribute)),
    attribute: quoted(read('Reflect') || (attribute.readonly ? undefined : attribute.name)),
    initial: quoted(read('Initial')),
    invalid: quoted(read('Invalid')),
    axis: quoted(read('Axis')),
    keywords: quoted(read('Keywords')?.split(' ')),
    syntax: quoted(read('Syntax')),
    part: read('Part'),
    animated: read('Animated') !== undefined,
  });
}

function attribute(model: Model, member: IDL.AttributeMemberType): string {
  if (isReflected(member) && member.readonly) return `${PURE}reflected(${quoted(member.name)}, ${reflection(member)})`;
  const forwards = extendedAttribute(member, 'PutForwards') !== undefined;
  return literal({
    name: quoted(member.name),
    convert: forwards ? 'to.string' : !member.readonly && attributeConversion(model, member.idlType),
    float: member.idlType.idlType === 'float',
    sameObject: extendedAttribute(member, 'SameObject') !== undefined,
    reflect: isReflected(member) && reflection(member),
  });
}

function signature(model: Model, parameters: IDL.Argument[]): Fields {
  const conversions = parameters.map((p) => (p.optional ? optionalConversion(model, p) : conversion(model, p.idlType)));
  return { parameters: `[${conversions.join(', ')}]`, required: parameters.filter((p) => !p.optional).length };
}

function overloadedSignature(model: Model, overloads: Operation[]): Fields {
  const signatures = overloads.map(({ parameters }) => signature(model, parameters));
  if (signatures.length === 1) return signatures[0];
  return {
    parameters: '[]',
    required: Math.min(...signatures.map(({ required }) => required as number)),
    overloads: `${PURE}overloads([${signatures.map(literal).join(', ')}])`,
  };
}

function operation(model: Model, overloads: Operation[]): string {
  const [{ name, result }] = overloads;
  return literal({
    name: quoted(name),
    ...overloadedSignature(model, overloads),
    float: result?.idlType === 'float',
    promise: result?.generic === 'Promise',
  });
}

function definition(model: Model, type: Interface): string {
  const construct = constructorOf(type);
  const constants = type.members.filter((member) => member.type === 'const');
  const setter = type.members.filter((member) => member.type === 'operation').find((o) => o.special === 'setter');
  const operations = (isStatic: boolean): string =>
    lines(overloadSetsOf(type, isStatic).map((overloads) => operation(model, overloads)));
  const setItem = setItemOf(type);
  return literal({
    name: quoted(type.name),
    parent: quoted(type.parent),
    tag: quoted(extendedAttribute(type, 'Tag')),
    aliases: quoted(extendedAttribute(type, 'LegacyWindowAlias')?.split(' ')),
    construct: construct && literal(signature(model, construct.arguments)),
    constants:
      constants.length > 0 &&
      literal(Object.fromEntries(constants.map(({ name, value }) => [name, (value as { value: string }).value]))),
    indexed: setter && conversion(model, setter.arguments[1].idlType),
    setlike: setItem && conversion(model, setItem),
    attributes: lines(attributesOf(type).map((member) => attribute(model, member))),
    operations: operations(false),
    statics: operations(true),
  });
}

/** A dictionary comes after those that its members use. */
function dictionaries(model: Model): string[] {
  const sources = new Map<string, string>();
  function addUsed({ idlType }: IDL.IDLTypeDescription): void {
    if (typeof idlType !== 'string') idlType.forEach(addUsed);
    else if (model.dictionaries.has(idlType)) add(idlType);
  }
  function add(name: string): void {
    const members = membersOfDictionary(model, name);
    for (const { idlType } of members) addUsed(idlType);
    const conversions = members.map((member): [string, string] => [
      member.name,
      member.required ? `${PURE}to.required(${conversion(model, member.idlType)})` : optionalConversion(model, member),
    ]);
    sources.set(name, `const ${name} = ${PURE}to.dictionary('${name}', ${literal(Object.fromEntries(conversions))});`);
  }
  for (const name of model.dictionaries.keys()) add(name);
  return [...sources.values()];
}

function list(name: string, model: Model, include: (name: string) => boolean): string {
  const types = [...model.interfaces.values()].filter((type) => include(type.name));
  return `export const ${name}: readonly InterfaceDefinition[] = ${lines(types.map((type) => definition(model, type)))};`;
}

/** By name, and each behind a function, so that loading the package does not build them. */
function lazyRecord(name: string, model: Model, types: Interface[]): string {
  const entries = types.map((type) => `  ${type.name}: (): InterfaceDefinition => (${definition(model, type)}),\n`);
  return `export const ${name} = {\n${entries.join('')}};`;
}

const isElement = (name: string): boolean => isNode(name) && name !== 'Document';

/** A bundle keeps only the lists that it imports. */
export function emitDefinitions(model: Model, legacyModel: Model, pageModel: Model): string {
  const whole = joinModels(model, pageModel);
  const pageTypes = [...pageModel.interfaces.values()];
  return [
    "import * as to from '../bindings/conversions.js';",
    "import { reflected, type InterfaceDefinition } from '../bindings/definition.js';",
    "import { overloads } from '../bindings/overloads.js';",
    ...dictionaries(whole),
    list('VALUE_INTERFACES', model, (name) => !isNode(name) && !name.endsWith('Event')),
    list('ELEMENT_INTERFACES', model, isElement),
    list('LEGACY_ELEMENT_INTERFACES', legacyModel, isElement),
    `export const DOCUMENT_INTERFACE: InterfaceDefinition = ${definition(model, model.interfaces.get('Document')!)};`,
    lazyRecord(
      'EVENT_INTERFACES',
      model,
      [...model.interfaces.values()].filter(({ name }) => name.endsWith('Event')),
    ),
    lazyRecord(
      'PAGE_INTERFACES',
      whole,
      pageTypes.filter((type) => !type.isHosts),
    ),
    lazyRecord(
      'HOST_INTERFACES',
      whole,
      pageTypes.filter((type) => type.isHosts),
    ),
  ].join('\n\n');
}

export function emitTags(model: Model): string {
  const elements = [...model.interfaces.values()].filter(({ parent }) => parent?.startsWith('SVG') && isNode(parent));
  const record = (name: string, entries: [string, string | undefined][]): string =>
    `export const ${name}: Record<string, string> = ${literal(Object.fromEntries(entries))};`;
  const tagged = elements.filter((type) => extendedAttribute(type, 'Tag'));
  return [
    record(
      'ELEMENT_TAGS',
      tagged.map((type) => [extendedAttribute(type, 'Tag')!, quoted(type.name)]),
    ),
    record(
      'ELEMENT_PARENTS',
      elements.map((type) => [type.name, quoted(type.parent)]),
    ),
  ].join('\n\n');
}
