// The results that a scene keeps for a while, whichever of its nodes they are of.

/** As much of a node as tells where it is. */
interface Nested {
  readonly parent: Nested | null;
  readonly depth: number;
}

function isWithin(node: Nested, ancestor: Nested): boolean {
  while (node.depth > ancestor.depth) node = node.parent!;
  return node === ancestor;
}

export class Passing {
  readonly untilMeasurement = new Map<Nested, unknown[]>();
  readonly untilChange = new Map<Nested, unknown[]>();
  readonly untilBoxChange = new Map<Nested, unknown[]>();
  readonly untilBoxChangeOutside = new Map<Nested, unknown[]>();

  beginMeasurement(): void {
    if (this.untilMeasurement.size) this.untilMeasurement.clear();
  }

  noteChange(): void {
    this.beginMeasurement();
    if (this.untilChange.size) this.untilChange.clear();
  }

  /** For a change that may bear on CSS boxes: at or below a node, or anywhere. */
  noteBoxChange(node?: Nested): void {
    const { untilBoxChange, untilBoxChangeOutside } = this;
    if (untilBoxChange.size) untilBoxChange.clear();
    if (!untilBoxChangeOutside.size) return;
    for (const holder of untilBoxChangeOutside.keys()) {
      if (!node || !isWithin(node, holder)) untilBoxChangeOutside.delete(holder);
    }
  }
}
