// Puts the animations of one attribute on top of one another. https://www.w3.org/TR/smil-animation/#AnimationSandwichModel
import { appendTo } from '../dom/lists.js';
import { attributeText } from '../dom/attribute.js';
import { memoize } from '../dom/optional-builtins.js';
import { elementById, idInUrl } from '../dom/references.js';
import { parentElementOf, rootOf, svgTagOf } from '../dom/tree.js';
import { IDENTITY, multiply, type Matrix } from '../geometry/matrix.js';
import type { PathMeasure } from '../geometry/measure.js';
import type { Path } from '../geometry/path.js';
import { isPropertyName, PROPERTIES } from '../style/properties.js';
import type { Animator, StyledNode } from '../scene/styled-node.js';
import type { Axis, Length } from '../syntax/length.js';
import { transformListSyntax } from '../syntax/transform-list.js';
import { clockOf } from './clock.js';
import { effectOf, keyValuesOf } from './effect.js';
import { motionOf } from './motion.js';
import { playTogether, type Player } from './timeline.js';
import type { Sample } from './timing.js';
import { parserFor, reflectionOf, transformParser } from './value-types.js';
import { add, type Value } from './value.js';

/** What animation needs of layout, which reads animated values and so cannot be imported. */
export interface AnimationContext {
  resolveLength(node: StyledNode, length: Length, axis: Axis): number;
  passesConditions(element: Element): boolean;
  trackOf(target: StyledNode, animateMotion: Element): { path: Path; measure: PathMeasure } | null;
}

/** https://svgwg.org/specs/animations/#TargetElement */
export function targetOf(animation: Element): Element | null {
  const href = attributeText(animation, 'href');
  const target = href
    ? elementById(rootOf(animation), idInUrl(href, animation.ownerDocument))
    : parentElementOf(animation);
  return target && svgTagOf(target) ? target : null;
}

/** No attribute has this name. */
const MOTION = ' motion';

const nameAnimatedBy = (animation: Element): string =>
  svgTagOf(animation) === 'animateMotion'
    ? MOTION
    : (attributeText(animation, 'attributeName') ?? '').replace(/^xlink:href$/, 'href');

interface Layer {
  readonly animation: Element;
  readonly sample: Sample;
}

function animateTransformList(layers: readonly Layer[], base: string): string | null {
  let text: string | null = null;
  for (const { animation, sample } of layers.filter((layer) => svgTagOf(layer.animation) === 'animateTransform')) {
    const type = attributeText(animation, 'type') ?? 'translate';
    const parse = transformParser(type);
    const beneath: string = text ?? (transformListSyntax.parse(base) ? base : '');
    const first = transformListSyntax.parse(beneath)?.[0];
    const keys = keyValuesOf(animation, parse, () => (first?.type === type ? parse(first.values.join(' ')) : null));
    const value = keys && effectOf(animation, keys, sample)?.value;
    if (value) text = `${keys.additive ? beneath : ''} ${value.write(value.numbers)}`;
  }
  return text;
}

/** The places of animations in the list: by their parent, or by the id that their `href` names. */
const placesOf = memoize((animations: readonly Element[]) => {
  const places = new Map<Node | string | null, number[]>();
  animations.forEach((animation, place) => {
    const href = attributeText(animation, 'href');
    const key = href ? idInUrl(href, animation.ownerDocument) : animation.parentNode;
    appendTo(places, key, place);
  });
  return places;
});

/** In document order. */
function animationsOn(target: Element, all: readonly Element[]): Element[] {
  const id = attributeText(target, 'id');
  const named = id
    ? placesOf(all)
        .get(id)
        ?.filter((place) => targetOf(all[place]) === target)
    : undefined;
  return [...(placesOf(all).get(target) ?? []), ...(named ?? [])].sort((a, b) => a - b).map((place) => all[place]);
}

class TreeAnimator implements Animator {
  private readonly players = new Map<Element, Player>();
  /** While an attribute is worked out, it reads as if it were not animated: that is the value beneath. */
  private readonly underWay: [StyledNode, string][] = [];

  constructor(
    private readonly animations: readonly Element[],
    private readonly context: AnimationContext,
  ) {}

  targets(): Element[] {
    return this.animations.flatMap((animation) => targetOf(animation) ?? []);
  }

  namesAnimatedOn(element: Element): string[] {
    return [...new Set(animationsOn(element, this.animations).map(nameAnimatedBy))];
  }

  text(node: StyledNode, name: string): string | null {
    return this.compose(node, name, (layers) => this.animateAttribute(node, name, layers));
  }

  motion(node: StyledNode): Matrix | null {
    return this.compose(node, MOTION, (layers) =>
      layers.reduce((beneath, { animation, sample }) => {
        const motion = motionOf(animation, sample, this.context.trackOf(node, animation));
        return motion ? multiply(motion.additive ? beneath : IDENTITY, motion.matrix) : beneath;
      }, IDENTITY),
    );
  }

  private compose<T>(node: StyledNode, name: string, combine: (layers: Layer[]) => T | null): T | null {
    const animations = animationsOn(node.element, this.animations).filter(
      (animation) => nameAnimatedBy(animation) === name,
    );
    if (
      !animations.length ||
      this.underWay.some(([other, otherName]) => other.element === node.element && otherName === name)
    ) {
      return null;
    }
    node.scene.followEveryChange(node);
    const layers = animations.flatMap((animation) => {
      const sample = this.sample(animation);
      return sample ? [{ animation, sample }] : [];
    });
    this.underWay.push([node, name]);
    const result = combine(layers.sort((a, b) => a.sample.begin - b.sample.begin));
    this.underWay.pop();
    return result;
  }

  private sample(animation: Element): Sample | null {
    const time = clockOf(animation)?.time;
    if (time === undefined || !this.context.passesConditions(animation)) return null;
    if (!this.players.has(animation)) {
      for (const [other, player] of playTogether(animation, time)) {
        if (clockOf(other)?.time === time) this.players.set(other, player);
      }
    }
    const { current, previous, timing } = this.players.get(animation)!;
    const interval = current && current.begin <= time ? current : previous;
    return interval && timing.sample(interval, time);
  }

  private animateAttribute(node: StyledNode, name: string, layers: readonly Layer[]): string | null {
    if (!layers.length) return null;
    const reflection = reflectionOf(node.tag, name);
    const written = attributeText(node.element, name);
    if (reflection?.type === 'SVGAnimatedTransformList') return animateTransformList(layers, written ?? '');
    const parse = parserFor(
      name,
      reflection,
      (axis) => (unit) => this.context.resolveLength(node, { value: 1, unit }, axis),
    );
    if (!parse) return null;
    const base = (): Value | null => {
      if (!reflection && name !== 'd' && isPropertyName(name)) {
        return parse(PROPERTIES[name]!.serialize(node.get(name)));
      }
      const unwritten =
        reflection?.initial ?? (reflection?.type === 'SVGAnimatedPreserveAspectRatio' ? 'xMidYMid' : '');
      return parse(written ?? unwritten) ?? parse(unwritten);
    };
    let result: Value | null = null;
    for (const { animation, sample } of layers.filter((layer) => svgTagOf(layer.animation) !== 'animateTransform')) {
      const beneath = (): Value | null => result ?? base();
      const keys = keyValuesOf(animation, parse, beneath);
      const value = keys && effectOf(animation, keys, sample)?.value;
      if (value) result = keys.additive ? add(value, beneath()) : value;
    }
    return result && result.write(result.numbers);
  }
}

export const createAnimator = (animations: readonly Element[], context: AnimationContext): Animator =>
  new TreeAnimator(animations, context);
