// Emits the types that hand-written implementations must satisfy, so that a missing member fails `tsc`.
import type * as IDL from 'webidl2';
import { reflectedType } from './emit-definitions.js';
import { resultType, typeScriptType } from './idl-types.js';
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

const block = (head: string, members: string[]): string => `${head} {\n${members.map((m) => `  ${m};\n`).join('')}}`;

/** Arguments arrive converted, with their defaults filled in. */
function parameterList(model: Model, parameters: IDL.Argument[]): string[] {
  return parameters.map(({ name, idlType, optional, default: fallback }) => {
    return `${name}: ${typeScriptType(model, idlType)}${optional && !fallback ? ' | undefined' : ''}`;
  });
}

/** The arguments of an overloaded operation are a union of tuples. */
function method(model: Model, overloads: Operation[], ...leading: string[]): string {
  const [{ name, result }] = overloads;
  const lists = overloads.map(({ parameters }) => parameterList(model, parameters));
  const own = lists.length === 1 ? lists[0] : [`...values: ${lists.map((list) => `[${list.join(', ')}]`).join(' | ')}`];
  return `${name}(${[...leading, ...own].join(', ')}): ${result ? resultType(model, result) : 'string'}`;
}

function alias(model: Model, type: IDL.EnumType | IDL.CallbackType | IDL.TypedefType): string {
  const head = `export type ${type.name} =`;
  if (type.type === 'enum') return `${head} ${type.values.map(({ value }) => `'${value}'`).join(' | ')};`;
  return `${head} ${type.type === 'callback' ? '(...values: unknown[]) => unknown' : typeScriptType(model, type.idlType)};`;
}

function dictionary(model: Model, name: string): string {
  const members = membersOfDictionary(model, name).map(
    (m) => `readonly ${m.name}${m.required || m.default ? '' : '?'}: ${typeScriptType(model, m.idlType)}`,
  );
  return block(`export interface ${name}`, members);
}

function valueImplementation(model: Model, type: Interface): string {
  const base =
    type.parent && model.interfaces.get(type.parent)?.isHosts === false ? `${type.parent}Impl` : 'PlatformObject';
  const setItem = setItemOf(type);
  return block(`export interface ${type.name}Impl extends ${base}`, [
    // Not a ReadonlySet, since the legacy build checks these types against ES5.
    ...(setItem ? [`readonly setEntries: { has(item: ${typeScriptType(model, setItem)}): boolean }`] : []),
    ...attributesOf(type).map((a) => `${a.readonly ? 'readonly ' : ''}${a.name}: ${resultType(model, a.idlType)}`),
    ...overloadSetsOf(type, false).map((overloads) => method(model, overloads)),
  ]);
}

function staticMembers(model: Model, type: Interface): string[] {
  const construct = constructorOf(type);
  return [
    ...(construct ? [`construct(${parameterList(model, construct.arguments).join(', ')}): ${type.name}Impl`] : []),
    ...overloadSetsOf(type, true).map((overloads) => method(model, overloads)),
  ];
}

function nodeMembers(model: Model, type: Interface): string[] {
  const target = type.name === 'CSS' ? 'unknown' : type.isHosts ? type.name : 'Element';
  const accessor = (attribute: IDL.AttributeMemberType): string => {
    const value = resultType(model, attribute.idlType);
    if (extendedAttribute(attribute, 'PutForwards')) return `Getter<${value}> & Pick<Accessor<string>, 'set'>`;
    return `${attribute.readonly ? 'Getter' : 'Accessor'}<${value}, ${target}>`;
  };
  return [
    ...attributesOf(type).flatMap((a) => (isReflected(a) ? [] : [`${a.name}: ${accessor(a)}`])),
    ...overloadSetsOf(type, false).map((overloads) => method(model, overloads, `target: ${target}`)),
  ];
}

/** One type for each interface that has such members, and one that gathers them by the interface's name. */
function gathered(
  name: string,
  suffix: string,
  types: Interface[],
  membersOf: (type: Interface) => string[],
): string[] {
  const used = types.filter((type) => membersOf(type).length > 0);
  return [
    ...used.map((type) => block(`export interface ${type.name}${suffix}`, membersOf(type))),
    block(
      `export interface ${name}`,
      used.map((type) => `${type.name}: ${type.name}${suffix}`),
    ),
  ];
}

export function emitTypes(plainModel: Model, pageModel: Model): string {
  const model = joinModels(plainModel, pageModel);
  const pageTypes = [...pageModel.interfaces.values()];
  const pageValues = pageTypes.filter((type) => !type.isHosts);
  const hostTypes = pageTypes.filter((type) => type.isHosts);
  const types = [...plainModel.interfaces.values()];
  const values = types.filter(({ name }) => !isNode(name));
  const nodes = types.filter(({ name }) => isNode(name));
  const reflected = new Set(nodes.flatMap(attributesOf).filter(isReflected).map(reflectedType));
  return [
    "import type { Accessor, Getter } from '../bindings/definition.js';\n" +
      "import type { IdlArray, PlatformObject } from '../bindings/platform-object.js';",
    ...[...model.dictionaries.keys()].map((name) => dictionary(model, name)),
    ...[...model.aliases.values()].map((type) => alias(model, type)),
    ...[...values, ...pageValues].map((type) => valueImplementation(model, type)),
    ...gathered('StaticImplementations', 'Statics', values, (type) => staticMembers(model, type)),
    ...gathered('ElementImplementations', 'Impl', nodes, (type) => nodeMembers(model, type)),
    ...gathered('PageStatics', 'Statics', pageValues, (type) => staticMembers(model, type)),
    ...gathered('HostImplementations', 'Members', hostTypes, (type) => nodeMembers(model, type)),
    `export type ReflectedType = ${[...reflected].map((type) => `'${type}'`).join(' | ')};`,
  ].join('\n\n');
}
