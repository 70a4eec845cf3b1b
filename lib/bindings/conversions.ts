// JavaScript values to IDL values. https://webidl.spec.whatwg.org/#js-type-mapping
import { Failure, isFailure } from '../dom/failure.js';
import { symbols } from '../dom/optional-builtins.js';
import { DOCUMENT_NODE, isElement } from '../dom/tree.js';
import { toFloat } from '../syntax/float.js';
import { isElementOf } from './element-tags.js';
import { unwrap } from './platform-object.js';

/** `subject` names the value in a message, as in "parameter 1". */
export type Conversion<T = unknown> = (value: unknown, subject: string) => T;

const isObject = (value: unknown): value is Record<PropertyKey, unknown> => Object(value) === value;

const notOfType = (subject: string, type: string): Failure =>
  new Failure('TypeError', `${subject} is not of type '${type}'.`);

export const unrestrictedDouble: Conversion<number> = (value, subject) => {
  if (typeof value === 'number') return value;
  if (typeof value === 'symbol' || typeof value === 'bigint') throw notOfType(subject, 'number');
  return +(value as string);
};

function finite(number: number, subject: string, type: string): number {
  if (!isFinite(number)) throw new Failure('TypeError', `${subject} is a non-finite ${type} value.`);
  return number;
}

export const double: Conversion<number> = (value, subject) =>
  finite(unrestrictedDouble(value, subject), subject, 'double');

export const float: Conversion<number> = (value, subject) =>
  finite(toFloat(unrestrictedDouble(value, subject)), subject, 'float');

export const long: Conversion<number> = (value, subject) => unrestrictedDouble(value, subject) | 0;

export const unsignedLong: Conversion<number> = (value, subject) => unrestrictedDouble(value, subject) >>> 0;

export const unsignedShort: Conversion<number> = (value, subject) => unrestrictedDouble(value, subject) & 0xffff;

export const boolean: Conversion<boolean> = (value) => !!value;

export const string: Conversion<string> = (value, subject) => {
  if (typeof value === 'symbol') throw notOfType(subject, 'string');
  return String(value);
};

export const any: Conversion = (value) => value;

function passing(type: string, test: (value: object) => boolean): Conversion {
  return (value, subject) => {
    if (!isObject(value) || !test(value)) throw notOfType(subject, type);
    return value;
  };
}

export const object = /* @__PURE__ */ passing('object', () => true);

export const callback = /* @__PURE__ */ passing('Function', (value) => typeof value === 'function');

export const anyElement = /* @__PURE__ */ passing('Element', (value) => isElement(value as Node));

export const document = /* @__PURE__ */ passing('Document', (value) => (value as Node).nodeType === DOCUMENT_NODE);

export const bufferSource = /* @__PURE__ */ passing(
  '(ArrayBuffer or ArrayBufferView)',
  (value) => ArrayBuffer.isView(value) || Object.prototype.toString.call(value) === '[object ArrayBuffer]',
);

/** https://webidl.spec.whatwg.org/#LegacyTreatNonObjectAsNull */
export const eventHandler: Conversion = (value) => (isObject(value) ? value : null);

/** Gives undefined for any other word, and the attribute then stays as it is. */
export function knownWord(words: readonly string[]): Conversion {
  return (value, subject) => words[words.indexOf(string(value, subject))];
}

export function enumeration(name: string, words: readonly string[]): Conversion {
  return (value, subject) => {
    const word = string(value, subject);
    if (words.indexOf(word) >= 0) return word;
    throw new Failure('TypeError', `The provided value '${word}' is not a valid enum value of type ${name}.`);
  };
}

export function nullable(convert: Conversion): Conversion {
  return (value, subject) => (value === null || value === undefined ? null : convert(value, subject));
}

export function optional(convert: Conversion, defaultValue?: unknown): Conversion {
  return (value, subject) => (value === undefined ? defaultValue : convert(value, subject));
}

export function required(convert: Conversion): Conversion {
  return (value, subject) => {
    if (value === undefined) throw new Failure('TypeError', `${subject} is required.`);
    return convert(value, subject);
  };
}

export function platformObject(interfaceName: string): Conversion {
  return (value, subject) => {
    const object = unwrap(value, interfaceName);
    if (!object) throw notOfType(subject, interfaceName);
    return object;
  };
}

export function element(interfaceName: string): Conversion {
  return (value, subject) => {
    if (!isElementOf(value, interfaceName)) throw notOfType(subject, interfaceName);
    return value;
  };
}

export function typedArray(type: string): Conversion {
  return (value, subject) => {
    if (Object.prototype.toString.call(value) !== `[object ${type}]`) throw notOfType(subject, type);
    return value;
  };
}

/** The members come in the order in which they are read. */
export function dictionary(name: string, members: Record<string, Conversion>): Conversion {
  const keys = Object.keys(members);
  const subjects = keys.map((key) => `member '${key}' of ${name}`);
  return (value, subject) => {
    if (value !== undefined && value !== null && !isObject(value)) throw notOfType(subject, name);
    const result: Record<string, unknown> = {};
    for (let i = 0; i < keys.length; i++) result[keys[i]] = members[keys[i]](value?.[keys[i]], subjects[i]);
    return result;
  };
}

interface Iterator {
  next(): { done?: boolean; value: unknown };
}

/** Before ES2015 nothing is iterable, and a length is the best sign. */
function isSequence(value: unknown): value is Record<PropertyKey, unknown> {
  return (
    isObject(value) && (symbols ? typeof value[symbols.iterator] === 'function' : typeof value.length === 'number')
  );
}

export function sequence(convert: Conversion): Conversion {
  return (value, subject) => {
    if (!isSequence(value)) throw notOfType(subject, 'sequence');
    const convertItem = (item: unknown): unknown => convert(item, `an item of ${subject}`);
    if (!symbols) return Array.prototype.map.call(value, convertItem);
    const iterator = (value[symbols.iterator] as () => Iterator)();
    const items: unknown[] = [];
    for (let step = iterator.next(); !step.done; step = iterator.next()) items.push(convertItem(step.value));
    return items;
  };
}

/** A union of a string type and a sequence type. */
export function stringOr(convertSequence: Conversion): Conversion {
  return (value, subject) => (isSequence(value) ? convertSequence : string)(value, subject);
}

interface UnionMembers extends Partial<
  Record<'sequence' | 'dictionary' | 'boolean' | 'number' | 'string', Conversion>
> {
  readonly objects?: readonly Conversion[];
}

/** https://webidl.spec.whatwg.org/#js-union */
export function union({ objects = [], sequence, dictionary, boolean, number, string }: UnionMembers): Conversion {
  return (value, subject) => {
    for (const convert of objects) {
      try {
        return convert(value, subject);
      } catch (thrown) {
        if (!isFailure(thrown)) throw thrown;
      }
    }
    if (sequence && isSequence(value)) return sequence(value, subject);
    if (dictionary && (value === undefined || value === null || isObject(value))) return dictionary(value, subject);
    const exact = typeof value === 'boolean' ? boolean : typeof value === 'number' ? number : undefined;
    const convert = exact ?? string ?? number ?? boolean;
    if (!convert) throw new Failure('TypeError', `${subject} is of none of the types that it may have.`);
    return convert(value, subject);
  };
}
