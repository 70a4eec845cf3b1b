// Which declaration of a property wins on one element. https://drafts.csswg.org/css-cascade/#cascading
import { BOX_GROUP, type Declaration, type Declarations, type Declared } from './declarations.js';
import { declaredByAttribute, declaredByHint, hasPresentationAttribute, inlineDeclarations } from './presentation.js';
import type { Property } from './property.js';
import { Subject, type RuleSet } from './rule-set.js';
import type { StyledNode } from '../scene/styled-node.js';
import { htmlDefaults, svgDefaults } from './user-agent.js';

export class Cascade {
  private readonly inline: Declarations | null;
  private readonly defaults: Declarations | undefined;
  /** Those of its own shadow tree, for the sake of `:host`. */
  private readonly shadowRules: RuleSet | undefined;
  private subject: Subject | undefined;
  /** Most elements have none, and are then spared every lookup. */
  private readonly hasCss: boolean;

  constructor(private readonly node: StyledNode) {
    const { element, tag, tree, scene } = node;
    const shadowRoot = tag ? null : element.shadowRoot;
    this.inline = inlineDeclarations(element, node.written('style'), tag !== '');
    this.defaults = tag ? svgDefaults(tag) : htmlDefaults(element.localName);
    this.shadowRules = shadowRoot ? scene.treeOf(shadowRoot).rules : undefined;
    this.hasCss = !!this.inline || !!this.shadowRules || !tree.rules.isEmpty;
  }

  /** By a style sheet or the `style` attribute. */
  declaredInCss(name: string): Declaration | undefined {
    if (!this.hasCss) return undefined;
    const { element, tree } = this.node;
    const inline = this.inline?.get(name);
    if (inline?.important) return inline;
    const ruled = tree.rules.declares(name) ? this.winningRule(name) : undefined;
    return (ruled?.important ? ruled : (inline ?? ruled)) ?? this.shadowRules?.winner(name, new Subject(element, true));
  }

  /** Whether anything but an attribute gives it a size, an edge, a position or a transform. */
  get stylesBox(): boolean {
    return !!this.declaredInCss(BOX_GROUP) || !!this.defaults?.has(BOX_GROUP);
  }

  declared(name: string, property: Property<unknown>): Declared | undefined {
    const { element, tag, tree } = this.node;
    const inCss = this.declaredInCss(name);
    if (!hasPresentationAttribute(property, tag)) {
      return inCss ?? declaredByHint(this.node, name) ?? this.defaults?.get(name);
    }
    // An animation outranks style sheets, but `animateTransform` animates only the attribute, which does not.
    if (tree.animator && !(inCss && (inCss.important || name === 'transform'))) {
      const animated = tree.animator.text(this.node, name);
      const byAnimation = animated !== null && declaredByAttribute(element, name, animated, `animated ${name}`);
      if (byAnimation) return byAnimation;
    }
    if (inCss) return inCss;
    const text = this.node.written(name);
    return (text === null ? undefined : declaredByAttribute(element, name, text)) ?? this.defaults?.get(name);
  }

  private winningRule(name: string): Declaration | undefined {
    const { element, tree, scene, instanceRoot } = this.node;
    scene.stopwatch.step();
    return tree.rules.winner(name, (this.subject ??= new Subject(element, false, instanceRoot)));
  }
}
