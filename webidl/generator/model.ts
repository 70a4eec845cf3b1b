// Reads the IDL files, and folds partial interfaces and mixins into their interfaces.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, validate } from 'webidl2';
import type * as IDL from 'webidl2';

export interface Interface {
  readonly name: string;
  readonly parent: string | null;
  /** Only partial, or a namespace: its members go on an object that is not ours. */
  readonly isHosts: boolean;
  readonly extAttrs: IDL.ExtendedAttribute[];
  readonly members: IDL.IDLInterfaceMemberType[];
}

export interface Model {
  /** Parents come before their children. */
  readonly interfaces: Map<string, Interface>;
  readonly dictionaries: Map<string, IDL.DictionaryType>;
  readonly aliases: Map<string, IDL.EnumType | IDL.CallbackType | IDL.TypedefType>;
}

const EXTENDED_ATTRIBUTES = new Set(
  'Animated Axis Initial Invalid Keywords LegacyWindowAlias Part PutForwards Reflect SameObject Syntax Tag'.split(' '),
);

/** These ask for extended attributes that mean nothing here: everything is exposed on Window. */
const IGNORED_RULES = new Set(['require-exposed']);

export function readDefinitions(directory: string, include = /./): IDL.IDLRootType[] {
  const definitions = readdirSync(directory)
    .filter((file) => file.endsWith('.webidl') && include.test(file))
    .sort()
    .flatMap((file) => parse(readFileSync(join(directory, file), 'utf8'), { sourceName: file }));
  const problem = validate(definitions).find(({ ruleName }) => !IGNORED_RULES.has(ruleName));
  if (problem) throw new Error(problem.message);
  return definitions;
}

export function buildModel(definitions: IDL.IDLRootType[]): Model {
  const named = (name: string): (IDL.InterfaceType | IDL.InterfaceMixinType | IDL.NamespaceType)[] =>
    definitions.flatMap((d) =>
      (d.type === 'interface' || d.type === 'interface mixin' || d.type === 'namespace') && d.name === name ? [d] : [],
    );
  const interfaces = new Map<string, Interface>();

  function add(name: string): void {
    const parts = named(name);
    if (interfaces.has(name) || !parts.length) return;
    const main = parts.find((part) => !part.partial);
    const parent = main?.inheritance ?? null;
    if (parent) add(parent);
    for (const statement of definitions) {
      if (statement.type === 'includes' && statement.target === name) parts.push(...named(statement.includes));
    }
    const members = parts.flatMap((part) => part.members as IDL.IDLInterfaceMemberType[]);
    interfaces.set(name, {
      name,
      parent,
      isHosts: main?.type !== 'interface',
      extAttrs: main?.extAttrs ?? [],
      members,
    });
  }

  for (const d of definitions) if (d.type === 'interface' || d.type === 'namespace') add(d.name);
  const dictionaries = new Map(definitions.flatMap((d) => (d.type === 'dictionary' ? [[d.name, d] as const] : [])));
  const aliases = new Map(
    definitions.flatMap((d) =>
      d.type === 'enum' || d.type === 'callback' || d.type === 'typedef' ? [[d.name, d] as const] : [],
    ),
  );
  return { interfaces, dictionaries, aliases };
}

/** For looking up the types that either names. */
export const joinModels = (a: Model, b: Model): Model => ({
  interfaces: new Map([...a.interfaces, ...b.interfaces]),
  dictionaries: new Map([...a.dictionaries, ...b.dictionaries]),
  aliases: new Map([...a.aliases, ...b.aliases]),
});

/** Gives the value without quotes, the empty string where there is no value, and undefined where there is no attribute. */
export function extendedAttribute(node: { extAttrs: IDL.ExtendedAttribute[] }, name: string): string | undefined {
  const unknown = node.extAttrs.find((attribute) => !EXTENDED_ATTRIBUTES.has(attribute.name));
  if (unknown) throw new Error(`Unknown extended attribute [${unknown.name}]`);
  const attribute = node.extAttrs.find((candidate) => candidate.name === name);
  return attribute && ((attribute.rhs?.value ?? '') as string).replaceAll('"', '');
}

/** A node is the host's object. Everything else is a wrapper around an implementation of ours. */
export const isNode = (name: string): boolean => name === 'Document' || name.endsWith('Element');

export function membersOfDictionary(model: Model, name: string): IDL.FieldType[] {
  const { inheritance, members } = model.dictionaries.get(name)!;
  // https://webidl.spec.whatwg.org/#idl-dictionaries gives this order.
  const own = members.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  return inheritance ? [...membersOfDictionary(model, inheritance), ...own] : own;
}

export interface Operation {
  readonly name: string;
  readonly isStatic: boolean;
  readonly result: IDL.IDLTypeDescription | null;
  readonly parameters: IDL.Argument[];
}

/** The operations that have a name in JavaScript. A stringifier is `toString`, and has no declared result. */
function operationsOf({ members }: Interface): Operation[] {
  return members.flatMap((member) => {
    if (member.type !== 'operation') return [];
    const name = member.special === 'stringifier' ? 'toString' : member.name;
    if (!name) return [];
    return [
      { name, isStatic: member.special === 'static', result: member.idlType ?? null, parameters: member.arguments },
    ];
  });
}

/** The operations by name. Most names have one. */
export function overloadSetsOf(type: Interface, isStatic: boolean): Operation[][] {
  const operations = operationsOf(type).filter((operation) => operation.isStatic === isStatic);
  const names = new Set(operations.map(({ name }) => name));
  return [...names].map((name) => operations.filter((operation) => operation.name === name));
}

/** The item type of a setlike interface. */
export const setItemOf = ({ members }: Interface): IDL.IDLTypeDescription | undefined =>
  members.find((member): member is IDL.SetlikeDeclarationMemberType => member.type === 'setlike')?.idlType[0];

export const attributesOf = ({ members }: Interface): IDL.AttributeMemberType[] =>
  members.filter((member) => member.type === 'attribute');

export const constructorOf = ({ members }: Interface): IDL.ConstructorMemberType | undefined =>
  members.find((member) => member.type === 'constructor');

export const isReflected = (attribute: IDL.AttributeMemberType): boolean =>
  extendedAttribute(attribute, 'Reflect') !== undefined;
