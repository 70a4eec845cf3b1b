// The shape in which the generator describes an interface. The rest of this folder makes a class of that.
import type { Conversion } from './conversions.js';

/** The extended attributes that tie an IDL attribute to a content attribute. docs/architecture.md explains each. */
export interface Reflection<Type extends string = string> {
  readonly type: Type;
  readonly attribute: string;
  readonly initial?: string;
  readonly invalid?: string;
  readonly axis?: 'x' | 'y';
  readonly keywords?: readonly string[];
  readonly syntax?: string;
  readonly part?: 0 | 1;
  readonly animated?: boolean;
}

interface Member {
  readonly name: string;
  /** Whether the result is a `float`, and so is rounded to single precision. */
  readonly float?: boolean;
}

export interface AttributeDefinition extends Member {
  /** Absent from a read-only attribute. */
  readonly convert?: Conversion;
  readonly sameObject?: boolean;
  readonly reflect?: Reflection;
}

export interface Signature {
  readonly parameters: readonly Conversion[];
  /** How many of the parameters must be given. */
  readonly required: number;
  /** Chooses among several signatures. */
  readonly overloads?: (values: ArrayLike<unknown>) => unknown[];
}

export interface OperationDefinition extends Member, Signature {
  /** Whether the result is a promise, which is then rejected in place of a throw. */
  readonly promise?: boolean;
}

export interface InterfaceDefinition {
  readonly name: string;
  readonly parent?: string;
  readonly tag?: string;
  readonly aliases?: readonly string[];
  readonly construct?: Signature;
  readonly constants?: Record<string, number>;
  readonly attributes?: readonly AttributeDefinition[];
  readonly operations?: readonly OperationDefinition[];
  readonly statics?: readonly OperationDefinition[];
  /** The item type of a list, which has an indexed getter and setter. */
  readonly indexed?: Conversion;
  /** The item type of a set. */
  readonly setlike?: Conversion;
}

/** How an element's attribute is implemented. An element keeps no object of ours, so it comes as an argument. */
export interface Getter<T, Target = Element> {
  get(target: Target): T;
}

export interface Accessor<T, Target = Element> extends Getter<T, Target> {
  set(target: Target, value: T): void;
}

/** A read-only reflected attribute, which is always [SameObject]. Most attributes are such, so this keeps them short. */
export function reflected(
  name: string,
  reflection: Omit<Reflection, 'attribute'> & Partial<Reflection>,
): AttributeDefinition {
  return { name, sameObject: true, reflect: { attribute: name, ...reflection } };
}
