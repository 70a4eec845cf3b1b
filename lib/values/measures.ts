// SVGLength and SVGAngle, which differ only in their units. https://svgwg.org/svg2-draft/types.html#InterfaceSVGLength
import { Failure } from '../dom/failure.js';
import type { SVGAngleImpl, SVGLengthImpl } from '../generated/types.js';
import { resolveDimension, type Dimension } from '../syntax/dimension.js';
import { toFiniteFloat } from '../syntax/float.js';
import { lengthSyntax } from '../syntax/length.js';
import { orientSyntax } from '../syntax/orient.js';
import type { Syntax } from '../syntax/syntax.js';
import { NO_RELATIVE_UNITS } from '../syntax/units.js';
import { LiveValue, write } from './cell.js';

abstract class Measure extends LiveValue<Dimension> {
  /** In the order of the constants, which start at 1. */
  protected abstract readonly units: readonly string[];
  protected abstract readonly syntax: Syntax<Dimension>;

  get unitType(): number {
    return this.units.indexOf(this.cell.get().unit) + 1;
  }

  get value(): number {
    return this.resolve(this.cell.get());
  }

  /** The unit stays, as in browsers; SVG 2 would drop it. */
  set value(value: number) {
    write(this.cell, (old) => this.express(value, old.math ? '' : old.unit));
  }

  get valueInSpecifiedUnits(): number {
    return this.cell.get().value;
  }

  set valueInSpecifiedUnits(value: number) {
    write(this.cell, (old) => ({ value, unit: old.math ? '' : old.unit }));
  }

  get valueAsString(): string {
    const { value, unit, math } = this.cell.get();
    return this.syntax.serialize({ value, unit, math });
  }

  set valueAsString(text: string) {
    write(this.cell, () => {
      const parsed = this.syntax.parse(text);
      if (!parsed) throw new Failure('SyntaxError', `The value provided ('${text}') is invalid.`);
      return parsed;
    });
  }

  newValueSpecifiedUnits(unitType: number, value: number): void {
    write(this.cell, () => ({ value, unit: this.unitFor(unitType) }));
  }

  convertToSpecifiedUnits(unitType: number): void {
    write(this.cell, (old) => {
      const unit = this.unitFor(unitType);
      return this.express(this.resolve(old), unit);
    });
  }

  private unitFor(unitType: number): string {
    if (unitType >= 1 && unitType <= this.units.length) return this.units[unitType - 1];
    throw new Failure('NotSupportedError', `The unit type provided (${unitType}) is unknown.`);
  }

  private resolve(dimension: Dimension): number {
    const sizes = this.cell.sizes ?? NO_RELATIVE_UNITS;
    return resolveDimension(dimension, (unit) => {
      const size = sizes(unit);
      if (isNaN(size)) throw new Failure('NotSupportedError', `Could not resolve the relative unit '${unit}'.`);
      return size;
    });
  }

  private express(value: number, unit: string): Dimension {
    const size = this.resolve({ value: 1, unit });
    return { value: size === 0 ? 0 : toFiniteFloat(value / size), unit };
  }
}

const LENGTH_UNITS = ['', '%', 'em', 'ex', 'px', 'cm', 'mm', 'in', 'pt', 'pc'];
const ANGLE_UNITS = ['', 'deg', 'rad', 'grad'];

export class SVGLength extends Measure implements SVGLengthImpl {
  readonly interfaceName = 'SVGLength';
  protected readonly units = LENGTH_UNITS;
  protected readonly syntax = lengthSyntax;
}

export class SVGAngle extends Measure implements SVGAngleImpl {
  readonly interfaceName = 'SVGAngle';
  protected readonly units = ANGLE_UNITS;
  protected readonly syntax = orientSyntax;
}
