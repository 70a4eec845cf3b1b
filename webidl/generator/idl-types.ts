// What each IDL type is in TypeScript, and which function converts a value to it.
import type * as IDL from 'webidl2';
import { isNode, type Model } from './model.js';

/** Lets a bundle drop the definitions that it does not use. */
export const PURE = '/* @__PURE__ */ ';

const PRIMITIVES: Record<string, { typeScript: string; conversion: string } | undefined> = {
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
  if (name.endsWith('Element')) return `Element${suffix}`;
  return (PRIMITIVES[name]?.typeScript ?? (model.interfaces.has(name) ? `${name}Impl` : name)) + suffix;
}

/** Gives source text, in which `to` is the module of conversions and a dictionary's name is its conversion. */
export function conversion(model: Model, type: IDL.IDLTypeDescription): string {
  const convert = nonNullConversion(model, type);
  return type.nullable ? `${PURE}to.nullable(${convert})` : convert;
}

function nonNullConversion(model: Model, type: IDL.IDLTypeDescription): string {
  if (typeof type.idlType !== 'string') {
    const [first, second] = type.idlType;
    if (type.generic === 'sequence') return `${PURE}to.sequence(${conversion(model, first)})`;
    if (type.union && first.idlType === 'DOMString') return `${PURE}to.stringOr(${conversion(model, second)})`;
    throw new Error(`No conversion for the type ${type.generic || 'union'}`);
  }
  const name = type.idlType;
  const primitive = PRIMITIVES[name];
  if (primitive) return `to.${primitive.conversion}`;
  if (model.dictionaries.has(name)) return name;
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
  if (fallback.type === 'number' || fallback.type === 'boolean') {
    return `${PURE}to.optional(${convert}, ${fallback.value})`;
  }
  throw new Error(`No default of the type ${fallback.type}`);
}
