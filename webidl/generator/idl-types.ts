// What each IDL type is in TypeScript, and which function converts a value to it.
import type * as IDL from 'webidl2';
import { isNode, type Model } from './model.js';

/** Lets a bundle drop the definitions that it does not use. */
export const PURE = '/* @__PURE__ */ ';

const PRIMITIVES: Record<string, { typeScript: string; conversion: string } | undefined> = {
  any: { typeScript: 'unknown', conversion: 'any' },
  BufferSource: { typeScript: 'ArrayBuffer | ArrayBufferView', conversion: 'bufferSource' },
  Document: { typeScript: 'Document', conversion: 'document' },
  Element: { typeScript: 'Element', conversion: 'anyElement' },
  EventHandler: { typeScript: 'object | null', conversion: 'eventHandler' },
  object: { typeScript: 'object', conversion: 'object' },
  boolean: { typeScript: 'boolean', conversion: 'boolean' },
  DOMString: { typeScript: 'string', conversion: 'string' },
  double: { typeScript: 'number', conversion: 'double' },
  float: { typeScript: 'number', conversion: 'float' },
  long: { typeScript: 'number', conversion: 'long' },
  'unrestricted double': { typeScript: 'number', conversion: 'unrestrictedDouble' },
  'unsigned long': { typeScript: 'number', conversion: 'unsignedLong' },
  'unsigned short': { typeScript: 'number', conversion: 'unsignedShort' },
};

export function typeScriptType(model: Model, type: IDL.IDLTypeDescription): string {
  const suffix = type.nullable ? ' | null' : '';
  if (typeof type.idlType !== 'string') {
    const inner = type.idlType.map((member) => typeScriptType(model, member));
    if (type.union) return inner.join(' | ') + suffix;
    return (type.generic === 'sequence' ? `readonly ${inner[0]}[]` : `${type.generic}<${inner[0]}>`) + suffix;
  }
  const name = type.idlType;
  if (name === 'undefined') return 'void';
  if (/^SVG.*Element$/.test(name)) return `Element${suffix}`;
  return (PRIMITIVES[name]?.typeScript ?? (isOurs(model, name) ? `${name}Impl` : name)) + suffix;
}

const isOurs = (model: Model, name: string): boolean => model.interfaces.get(name)?.isHosts === false;

/** What an implementation gives. The bindings wrap our objects in an IdlArray, but not those that a promise holds. */
export function resultType(model: Model, type: IDL.IDLTypeDescription): string {
  const item = type.generic ? type.idlType[0] : undefined;
  if (item && type.generic === 'Promise') return `Promise<${item.idlType === 'undefined' ? 'void' : 'unknown'}>`;
  if (!item || model.dictionaries.has(item.idlType as string)) return typeScriptType(model, type);
  return `IdlArray<${typeScriptType(model, item)}>`;
}

/** Gives source text, in which `to` is the module of conversions and a dictionary's name is its conversion. */
export function conversion(model: Model, type: IDL.IDLTypeDescription): string {
  const convert = nonNullConversion(model, type);
  return type.nullable ? `${PURE}to.nullable(${convert})` : convert;
}

/** https://webidl.spec.whatwg.org/#dfn-attribute-setter ignores a word that is not of the enumeration. */
export function attributeConversion(model: Model, type: IDL.IDLTypeDescription): string {
  const alias = model.aliases.get(type.idlType as string);
  return alias?.type === 'enum' ? `${PURE}to.knownWord(${wordsOf(alias)})` : conversion(model, type);
}

const wordsOf = ({ values }: IDL.EnumType): string => JSON.stringify(values.map(({ value }) => value));

/** https://webidl.spec.whatwg.org/#dfn-distinguishable */
function categoryOf(model: Model, { generic, idlType }: IDL.IDLTypeDescription): string {
  if (generic) return 'sequence';
  if (model.dictionaries.has(idlType as string)) return 'dictionary';
  if (model.aliases.get(idlType as string)?.type === 'enum') return 'string';
  const typeScript = PRIMITIVES[idlType as string]?.typeScript ?? '';
  return /^(boolean|number|string)$/.test(typeScript) ? typeScript : 'objects';
}

function unionConversion(model: Model, members: IDL.IDLTypeDescription[]): string {
  const categories = new Set(members.map((member) => categoryOf(model, member)));
  const fields = [...categories].map((category) => {
    const list = members.filter((m) => categoryOf(model, m) === category).map((m) => conversion(model, m));
    return `${category}: ${category === 'objects' ? `[${list.join(', ')}]` : list[0]}`;
  });
  return `${PURE}to.union({ ${fields.join(', ')} })`;
}

function nonNullConversion(model: Model, type: IDL.IDLTypeDescription): string {
  if (typeof type.idlType !== 'string') {
    const [first, second] = type.idlType;
    if (type.generic === 'sequence') return `${PURE}to.sequence(${conversion(model, first)})`;
    if (!type.union) throw new Error(`No conversion for the type ${type.generic}`);
    // The legacy build needs only this union, which is far less code.
    if (first.idlType === 'DOMString' && second.generic) return `${PURE}to.stringOr(${conversion(model, second)})`;
    return unionConversion(model, type.idlType);
  }
  const name = type.idlType;
  const primitive = PRIMITIVES[name];
  if (primitive) return `to.${primitive.conversion}`;
  if (model.dictionaries.has(name)) return name;
  const alias = model.aliases.get(name);
  if (alias?.type === 'enum') return `${PURE}to.enumeration('${name}', ${wordsOf(alias)})`;
  if (alias) return alias.type === 'callback' ? 'to.callback' : conversion(model, alias.idlType);
  if (/^Float(32|64)Array$/.test(name)) return `${PURE}to.typedArray('${name}')`;
  if (model.interfaces.has(name)) return `${PURE}to.${isNode(name) ? 'element' : 'platformObject'}('${name}')`;
  throw new Error(`No conversion for the type ${name}`);
}

/** The conversion of an optional argument or a dictionary member, with its default. */
export function optionalConversion(model: Model, { idlType, default: fallback }: IDL.Argument | IDL.FieldType): string {
  const convert = conversion(model, idlType);
  if (!fallback) return `${PURE}to.optional(${convert})`;
  // Converting undefined to a dictionary already gives the empty dictionary.
  if (fallback.type === 'dictionary') return convert;
  if (fallback.type === 'null') return `${PURE}to.optional(${convert}, null)`;
  if (fallback.type === 'sequence') return `${PURE}to.optional(${convert}, [])`;
  if (fallback.type === 'string') return `${PURE}to.optional(${convert}, ${JSON.stringify(fallback.value)})`;
  if (fallback.type === 'number' || fallback.type === 'boolean') {
    return `${PURE}to.optional(${convert}, ${fallback.value})`;
  }
  throw new Error(`No default of the type ${fallback.type}`);
}
