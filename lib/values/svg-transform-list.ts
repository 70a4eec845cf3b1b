// https://svgwg.org/svg2-draft/coords.html#InterfaceSVGTransformList
import type { DOMMatrix2DInit, SVGTransformListImpl } from '../generated/types.js';
import { matrixOfTransformList } from '../geometry/matrix.js';
import type { Transform } from '../syntax/transform-list.js';
import { List, liveItems, type ListStore } from './list.js';
import { finiteMatrixFromInit } from './matrix-init.js';
import { createSVGTransform, SVGTransform } from './svg-transform.js';

const TRANSFORMS = liveItems<Transform, SVGTransform>((cell) => new SVGTransform(cell));

export class SVGTransformList extends List<Transform, SVGTransform> implements SVGTransformListImpl {
  constructor(store: ListStore<Transform>) {
    super('SVGTransformList', store, TRANSFORMS);
  }

  createSVGTransformFromMatrix(matrix: DOMMatrix2DInit): SVGTransform {
    return createSVGTransform(finiteMatrixFromInit(matrix));
  }

  consolidate(): SVGTransform | null {
    const transforms = this.editableValues();
    return transforms.length
      ? this.put(createSVGTransform(matrixOfTransformList(transforms)), 0, transforms.length)
      : null;
  }
}
