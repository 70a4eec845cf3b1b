// `innerText`, which jsdom lacks since it needs styles. Libraries fill their labels with it.
// https://html.spec.whatwg.org/multipage/dom.html#the-innertext-idl-attribute
import { hostMembers } from '../bindings/page-interfaces.js';
import { displayOf, isInlineDisplay } from '../css-layout/display.js';
import { isElement } from '../dom/tree.js';
import { styledNodeOf } from '../elements/measurement.js';
import { StyledNode } from '../scene/styled-node.js';
import { isLaidOut } from '../svg-layout/rendering.js';
import { transformCase } from '../text/used-font.js';
import type { PageFeature } from './feature.js';
import { defineHostMembers } from './host-members.js';

/** Their children are not rendered as text. */
const REPLACED = /^(img|canvas|video|audio|iframe|object|embed|input|textarea)$/;

/** Collects text as lines show it. Spaces and required breaks wait, since those at either end are dropped. */
class RenderedText {
  text = '';
  private breaks = 0;
  private hasSpace = false;
  private isAtLineStart = true;

  add(text: string): void {
    const before = this.breaks && this.text ? '\n'.repeat(this.breaks) : this.hasSpace && text[0] !== '\n' ? ' ' : '';
    this.text += before + text;
    this.breaks = 0;
    this.hasSpace = false;
    this.isAtLineStart = text.endsWith('\n');
  }

  addSpace(): void {
    this.hasSpace = !this.isAtLineStart;
  }

  /** Also ends a line with no break, as the edge of a table cell does. */
  requireBreaks(count: number): void {
    this.breaks = Math.max(this.breaks, count);
    this.hasSpace = false;
    this.isAtLineStart = true;
  }
}

function addText({ data }: Text, parent: StyledNode, out: RenderedText): void {
  const text = transformCase(data, parent.get('text-transform'));
  const collapse = parent.get('white-space-collapse');
  const spaces = collapse === 'collapse' ? /[ \t\n\r]+/ : collapse === 'preserve-breaks' ? /[ \t\r]+/ : undefined;
  (spaces ? text.split(spaces) : [text]).forEach((word, i) => {
    if (i) out.addSpace();
    if (word) out.add(word);
  });
}

function breaksAround(node: StyledNode, display: string): number {
  if (node.htmlTag === 'p') return 2;
  if (node.tag) return Number(node.tag === 'text');
  return Number(!isInlineDisplay(display) && !/^(contents|table-(cell|.*group))$/.test(display));
}

function addContent(node: StyledNode, out: RenderedText): void {
  const isVisible = node.get('visibility') === 'visible';
  const showsText = isVisible && (!node.tag || /^(text|tspan|textPath|a|foreignObject)$/.test(node.tag));
  let isAfterCell = false;
  for (const child of node.content()) {
    if (!(child instanceof StyledNode)) {
      if (showsText) addText(child, node, out);
    } else if (isLaidOut(child) && child.get('display') !== 'none') {
      const display = displayOf(child.style, /flex|grid/.test(node.get('display')));
      const isCell = display === 'table-cell';
      if (isCell && isAfterCell) out.add('\t');
      isAfterCell = isCell;
      const breaks = breaksAround(child, display);
      if (breaks || isCell) out.requireBreaks(breaks);
      if (child.htmlTag === 'br') out.add('\n');
      else if (REPLACED.test(child.htmlTag)) out.add('');
      else addContent(child, out);
      if (breaks || isCell) out.requireBreaks(breaks);
    }
  }
}

function getInnerText(element: HTMLElement): string | null {
  const node = styledNodeOf(element);
  if (!isLaidOut(node)) return element.textContent;
  const out = new RenderedText();
  if (!REPLACED.test(node.htmlTag)) addContent(node, out);
  return out.text;
}

function setInnerText(element: HTMLElement, text: string | null): void {
  const { ownerDocument } = element;
  element.textContent = '';
  (text ?? '').split(/\r\n?|\n/).forEach((line, i) => {
    if (i) element.appendChild(ownerDocument.createElement('br'));
    if (line) element.appendChild(ownerDocument.createTextNode(line));
  });
}

export const innerTextFeature: PageFeature = {
  patchPrototypes({ HTMLElement: { prototype } }, patches, realmOf) {
    if ('innerText' in prototype) return;
    const receiver = {
      targetOf: (value: unknown) => (value && isElement(value as Node) ? (value as Node) : undefined),
      realmOf,
    };
    const members = hostMembers('HTMLElement', { innerText: { get: getInnerText, set: setInnerText } }, receiver);
    defineHostMembers([prototype], members, patches);
  },
};
