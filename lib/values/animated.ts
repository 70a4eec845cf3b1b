// Every SVGAnimated interface. https://svgwg.org/svg2-draft/types.html#DOMInterfacesForReflectingSVGAttributes
import { PlatformObject } from '../bindings/platform-object.js';
import { write, type Cell } from './cell.js';

export class AnimatedObject<T> extends PlatformObject {
  constructor(
    readonly interfaceName: string,
    readonly baseVal: T,
    readonly animVal: T,
  ) {
    super();
  }
}

export class AnimatedPrimitive<T> extends PlatformObject {
  constructor(
    readonly interfaceName: string,
    private readonly base: Cell<T>,
    private readonly animated: Cell<T>,
  ) {
    super();
  }

  get baseVal(): T {
    return this.base.get();
  }

  set baseVal(value: T) {
    write(this.base, () => value);
  }

  get animVal(): T {
    return this.animated.get();
  }
}
