// https://svgwg.org/svg2-draft/types.html#InterfaceSVGNumber
import type { SVGNumberImpl } from '../generated/types.js';
import { LiveValue, write } from './cell.js';

export class SVGNumber extends LiveValue<number> implements SVGNumberImpl {
  readonly interfaceName = 'SVGNumber';

  get value(): number {
    return this.cell.get();
  }

  set value(value: number) {
    write(this.cell, () => value);
  }
}
