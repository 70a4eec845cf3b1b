// https://drafts.csswg.org/css-pseudo/#first-letter-pseudo
import type { ComputedStyle } from '../style/computed-style.js';
import { isInFlow, type BoxChild, type TextRun } from './box.js';
import { TreeBox } from './tree-box.js';

/** With the punctuation on both sides of it. */
const LETTER =
  /^ *[\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}]*[^\s\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}]\p{M}*[\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}]*/u;

const holdsLines = ({ kind, isControl }: TreeBox): boolean =>
  !isControl && (kind === 'flow' || kind === 'table-cell' || kind === 'table-caption');

/** The letter's box, and the rest of the run. Null where it starts with no letter. */
function splitRun(run: TextRun, style: ComputedStyle): BoxChild[] | null {
  const collapses = run.style.get('white-space-collapse') === 'collapse';
  const skipped = collapses ? run.text.search(/[^ \t\n\r]/) : 0;
  const letter = LETTER.exec(run.text.slice(skipped));
  if (!letter) return null;
  const end = skipped + letter[0].length;
  const content = [{ ...run, text: run.text.slice(0, end), style }];
  const box = new TreeBox(run.parent.scene, null, style, 'normal', () => content);
  return end < run.text.length ? [box, { ...run, start: end }] : [box];
}

/** The boxes around the letter are made anew, since their own are kept for what is below them alone. */
export function withFirstLetter(block: TreeBox, contentOf: (box: TreeBox) => BoxChild[]): BoxChild[] {
  const own = contentOf(block);
  const style = holdsLines(block) && block.style.pseudoElement('first-letter');
  if (!style) return own;

  /** Gives undefined where the search goes on after this child, and null where it has failed. */
  function splitChild(child: BoxChild): BoxChild[] | null | undefined {
    if (child.kind === 'text') {
      return /[^ \t\n\r]/.test(child.text) ? splitRun(child, style as ComputedStyle) : undefined;
    }
    if (!(child instanceof TreeBox) || !child.node || !isInFlow(child)) return undefined;
    const isEntered = child.isInlineLevel ? child.kind === 'inline' && child.node.htmlTag !== 'br' : holdsLines(child);
    const content = isEntered && !child.style.pseudoElement('first-letter') ? splitFirst(contentOf(child)) : null;
    return content && [new TreeBox(child.scene, child.node, child.style, child.role, () => content)];
  }

  function splitFirst(content: BoxChild[]): BoxChild[] | null | undefined {
    block.scene.spend(content.length);
    for (let i = 0; i < content.length; i++) {
      const parts = splitChild(content[i]);
      if (parts !== undefined) return parts && content.slice(0, i).concat(parts, content.slice(i + 1));
    }
    return undefined;
  }

  return splitFirst(own) ?? own;
}
