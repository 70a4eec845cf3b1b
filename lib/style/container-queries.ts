// https://drafts.csswg.org/css-conditional-5/#container-rule
import { boundedCache } from '../dom/bounded-cache.js';
import { table } from '../syntax/syntax.js';
import type { ComputedStyle, QueryContainer } from './computed-style.js';
import { evaluateCondition, parseCondition, termsOf, wordOf } from './conditions.js';
import { SIZE_FEATURES } from './media.js';
import { splitValue } from './property.js';
import { evaluateFeatureTest, parseFeatureTest } from './query-features.js';

const FEATURES = table({ ...SIZE_FEATURES, 'inline-size': SIZE_FEATURES.width, 'block-size': SIZE_FEATURES.height });

type Query = (parent: ComputedStyle) => boolean;

function parseQuery(text: string): Query {
  const terms = termsOf(text) ?? [];
  const name = /^(not)?$/.test(wordOf(terms[0])) ? '' : terms.shift()!.text.trim();
  const condition = parseCondition(terms, (inside, outer) => (outer ? null : parseFeatureTest(inside, FEATURES)));
  const needsHeight = /\([^()]*(height|block-size|aspect-ratio|orientation)/i.test(text);
  const fits = ({ names, height }: QueryContainer): boolean =>
    (!name || names.includes(name)) && (!needsHeight || height !== null);
  return (parent) => {
    let { container } = parent;
    while (container && !fits(container)) container = container.outer;
    if (!container || !condition) return false;
    const size = { width: container.width, height: container.height ?? 0 };
    return !!evaluateCondition(condition, (test) => evaluateFeatureTest(test, size, container.unitSize));
  };
}

const queries = boundedCache<readonly Query[]>(256);

/** For an element whose parent has this style. */
export function matchesContainer(condition: string, parent: ComputedStyle): boolean {
  parent.environment.spend(condition.length / 4);
  return queries(condition, () => splitValue(condition, /,/).map(parseQuery)).some((query) => query(parent));
}
