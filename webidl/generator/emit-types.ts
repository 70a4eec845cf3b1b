// Emits the types that hand-written implementations must satisfy, so that a missing member fails `tsc`.
import type * as IDL from 'webidl2';
import { reflectedType } from './emit-definitions.js';
import { typeScriptType } from './idl-types.js';
import {
  attributesOf,
  constructorOf,
  extendedAttribute,
  isNode,
  isReflected,
  membersOfDictionary,
  operationsOf,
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

function method(model: Model, { name, parameters, result }: Operation, ...leading: string[]): string {
  const list = [...leading, ...parameterList(model, parameters)].join(', ');
  return `${name}(${list}): ${result ? typeScriptType(model, result) : 'string'}`;
}

function dictionary(model: Model, name: string): string {
  const members = membersOfDictionary(model, name).map(
    (m) => `readonly ${m.name}${m.required || m.default ? '' : '?'}: ${typeScriptType(model, m.idlType)}`,
  );
  return block(`export interface ${name}`, members);
}

function valueImplementation(model: Model, type: Interface): string {
  return block(`export interface ${type.name}Impl extends ${type.parent ? `${type.parent}Impl` : 'PlatformObject'}`, [
    ...attributesOf(type).map((a) => `${a.readonly ? 'readonly ' : ''}${a.name}: ${typeScriptType(model, a.idlType)}`),
    ...operationsOf(type).flatMap((operation) => (operation.isStatic ? [] : [method(model, operation)])),
  ]);
}

function staticMembers(model: Model, type: Interface): string[] {
  const construct = constructorOf(type);
  return [
    ...(construct ? [`construct(${parameterList(model, construct.arguments).join(', ')}): ${type.name}Impl`] : []),
    ...operationsOf(type).flatMap((operation) => (operation.isStatic ? [method(model, operation)] : [])),
  ];
}

function nodeMembers(model: Model, type: Interface): string[] {
  const target = type.name === 'Document' ? 'Document' : 'Element';
  const accessor = (attribute: IDL.AttributeMemberType): string => {
    const value = typeScriptType(model, attribute.idlType);
    if (extendedAttribute(attribute, 'PutForwards')) return `Getter<${value}> & Pick<Accessor<string>, 'set'>`;
    return `${attribute.readonly ? 'Getter' : 'Accessor'}<${value}, ${target}>`;
  };
  return [
    ...attributesOf(type).flatMap((a) => (isReflected(a) ? [] : [`${a.name}: ${accessor(a)}`])),
    ...operationsOf(type).map((operation) => method(model, operation, `target: ${target}`)),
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

export function emitTypes(model: Model): string {
  const types = [...model.interfaces.values()];
  const values = types.filter(({ name }) => !isNode(name));
  const nodes = types.filter(({ name }) => isNode(name));
  const reflected = new Set(nodes.flatMap(attributesOf).filter(isReflected).map(reflectedType));
  return [
    "import type { Accessor, Getter } from '../bindings/definition.js';\n" +
      "import type { PlatformObject } from '../bindings/platform-object.js';",
    ...[...model.dictionaries.keys()].map((name) => dictionary(model, name)),
    ...values.map((type) => valueImplementation(model, type)),
    ...gathered('StaticImplementations', 'Statics', values, (type) => staticMembers(model, type)),
    ...gathered('ElementImplementations', 'Impl', nodes, (type) => nodeMembers(model, type)),
    `export type ReflectedType = ${[...reflected].map((type) => `'${type}'`).join(' | ')};`,
  ].join('\n\n');
}
