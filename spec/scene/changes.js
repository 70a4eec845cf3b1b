// A page, and every kind of change that can be made to it. A change that a host has no means for does nothing.
import fc from 'fast-check';
import { install } from 'svg-dom-polyfill';
import { loadFont } from 'svg-dom-polyfill/fonts';
import { SVG } from '../dom/page.js';

const MARKUP = `<div id="outer"><svg id="svg" width="60%" height="200" viewBox="0 0 200 100">
  <defs id="defs"><symbol id="symbol" viewBox="0 0 9 9"><circle id="circle" r="1em"></circle></symbol></defs>
  <g id="g"><rect id="rect" width="10%" height="20"></rect><path id="path" d="M0 0C9 30 40 5 60 40"></path>
    <polygon id="polygon" points="1 2 3 9"></polygon>
    <text id="text" x="5 9">Some <tspan id="tspan">words</tspan><textPath id="textPath" href="#path">more</textPath></text></g>
  <svg id="inner" width="50%"><use id="use" href="#symbol"></use><use id="copy" href="#g"></use></svg>
  <switch id="switch"><rect id="first" width="3" height="3"></rect><rect id="second" width="50%" height="5"></rect></switch>
  <foreignObject id="label" width="90" height="40"></foreignObject>
</svg></div>
<form id="form"><input id="check" type="checkbox"><input id="field"><svg id="icon" width="1em" height="1em"><rect id="dot" width="100%" height="1em"></rect></svg></form>
<div id="host"><span id="span">Slotted words</span><svg id="slotted" slot="b"><text id="word">Word</text></svg></div>
<div id="row"><div id="cell">One cell</div><div id="other">Another cell</div></div>`;

const SHADOW =
  '<p id="before"><slot id="slot"></slot></p><div id="after"><slot id="named" name="b"><b id="fallback">None</b></slot></div>';

const MADE = ['p', 'animate', 'style', 'svgStyle', 'shadowStyle'];
const IDS = [...`${MARKUP}${SHADOW}`.matchAll(/ id="(\w+)"/g)].map((match) => match[1]).concat(MADE);
const CONTAINERS = 'g svg inner symbol switch outer form host row cell p after shadow nowhere'.split(' ');

// prettier-ignore
const ATTRIBUTES = {
  class: ['a', 'b', 'a b'], id: ['path', 'symbol', 'g', 'new'], transform: ['rotate(30)', 'scale(3)'], hidden: [''], 'data-k': ['v', 'w'],
  style: ['font: bold 9px monospace', 'padding: 4px; --w: 7px', 'display: none', 'display: flex', 'width: 50%; height: inherit', 'transform: scale(2)', 'direction: rtl', 'container-type: inline-size', 'position: absolute', 'position: fixed; right: 5%'],
  x: ['3', '10%', '1em 2em'], width: ['30', '2em'], viewBox: ['0 0 50 50'], 'font-size': ['8', '150%'], 'text-anchor': ['end'],
  d: ['M5 5h90'], points: ['0 0 7 7'], href: ['#g', '#rect', '#path', '#new'], startOffset: ['50%'], systemLanguage: ['xx'],
  attributeName: ['width', 'font-size'], slot: ['b', 'c'], name: ['b', 'c'], media: ['print', '(min-width: 900px)'], disabled: [''],
};

// prettier-ignore
const SELECTORS = [
  '.a', '.a > *', '.b *', '#g rect', '[data-k=v]', '[data-k] *', '.a + *', '.b ~ * *', ':first-child', '* > :last-child *', 'g > :nth-child(2)',
  ':nth-last-of-type(2)', ':nth-child(1 of .a)', ':has(> .a)', 'svg:has(.b) text', ':has(+ .b)', ':is(.a, .b):not(g) *', ':empty', ':focus ~ *',
  ':focus-within *', ':checked ~ svg *', ':disabled + *', ':host(.a)', ':host(.b) p', '::slotted(.a)', 'slot', '.b::before',
];
// prettier-ignore
const DECLARATIONS = [
  'font-size: 30px', 'font-size: 50%', 'display: none', 'width: var(--w, 33px)', 'padding: 1em', 'letter-spacing: 2px', 'height: 10vw',
  'font-family: Own', 'content: "x"; margin-inline-start: 5cqw', 'transform: scale(2); transform-box: fill-box', 'display: grid',
];
const WRAPPERS = [
  '$',
  '$',
  '$',
  '@media (min-width: 900px) { $ }',
  '@layer low { $ }',
  '@container (width < 700px) { $ }',
];

const rule = fc
  .tuple(fc.constantFrom(...SELECTORS), fc.constantFrom(...DECLARATIONS), fc.constantFrom(...WRAPPERS))
  .map(([selector, declaration, wrapper]) => wrapper.replace('$', `${selector} { ${declaration} }`));

export const sheet = fc.array(rule, { minLength: 2, maxLength: 6 }).map((rules) => rules.join('\n'));

const FONTS = [
  loadFont(new URL(import.meta.resolve('@expo-google-fonts/cousine/700Bold/Cousine_700Bold.ttf')), { family: 'Own' }),
];

/** Builds the page, and gives its parts by name. What some hosts' parsers lose is made by hand. */
export function buildPage(window, css, shadowCss) {
  const { document } = window;
  document.body.innerHTML = MARKUP;
  const parts = { window };
  const collect = (root) =>
    Array.from(root.querySelectorAll('[id]')).forEach((each) => (parts[each.getAttribute('id')] = each));
  collect(document.body);
  parts.shadow = parts.host.attachShadow?.({ mode: 'open' }) ?? parts.host.appendChild(document.createElement('div'));
  parts.shadow.innerHTML = SHADOW;
  collect(parts.shadow);
  const make = (name, element, parent, text) => (parent.appendChild((parts[name] = element)).textContent = text);
  make('p', document.createElement('p'), parts.label, 'A label that wraps');
  make('style', document.createElement('style'), document.head, css);
  make('svgStyle', document.createElementNS(SVG, 'style'), parts.svg, '.b { stroke-width: 3px }');
  make('shadowStyle', document.createElement('style'), parts.shadow, shadowCss);
  make('animate', document.createElementNS(SVG, 'animate'), parts.rect, '');
  for (const [name, value] of Object.entries({ attributeName: 'x', from: 9, to: 5, dur: 2 })) {
    parts.animate.setAttribute(name, value);
  }
  return parts;
}

export const elementsOf = (parts) => IDS.map((id) => [id, parts[id]]);

/** Gives the sheet, or the group, and the rule at about this place. */
function ruleAt(sheet, place) {
  const found = sheet?.cssRules[place % sheet.cssRules.length];
  return found?.style || !found?.cssRules?.length ? [sheet, found] : [found, found.cssRules[0]];
}

function sheetOf(parts, name) {
  if (name !== 'adopted') return parts[name].sheet;
  return (parts.adopted ??= parts.window.CSSStyleSheet?.prototype.replaceSync && new parts.window.CSSStyleSheet());
}

/** Hosts refuse the rules that they do not know. */
function insertRule(holder, text, place) {
  try {
    holder?.insertRule(text, place % (holder.cssRules.length + 1));
  } catch {
    // Both twins refuse it.
  }
}

const id = fc.constantFrom(...IDS);
const owner = fc.constantFrom('style', 'style', 'svgStyle', 'shadowStyle', 'adopted');
const place = fc.nat(6);
const attribute = fc.constantFrom(
  ...Object.entries(ATTRIBUTES).flatMap(([name, values]) => [...values, null].map((value) => [name, value])),
);
const words = fc.constantFrom('', 'AV', 'much longer words than before');
const worded = fc.constantFrom('tspan', 'p', 'textPath', 'span', 'cell', 'word', 'host');
const write = fc.constantFrom(
  ['font-size', '21px'],
  ['font', '10px Arial'],
  ['font-weight', 'bold'],
  ['width', '44px'],
  ['font-size', ''],
);

/** By name: the weight, the arguments, and the change. */
const CHANGES = {
  attribute: [
    10,
    [id, attribute],
    (parts, at, [name, value]) =>
      value === null ? parts[at].removeAttribute(name) : parts[at].setAttribute(name, value),
  ],
  class: [8, [id, fc.constantFrom('a', 'b')], (parts, at, name) => parts[at].classList?.toggle(name)],
  attributeNode: [1, [id], (parts, at) => Object.assign(parts[at].getAttributeNode('width') ?? {}, { value: '17' })],
  reflection: [
    1,
    [fc.nat(40)],
    ({ polygon, svg, rect }, x) => {
      polygon.points.appendItem(Object.assign(svg.createSVGPoint(), { x }));
      rect.height.baseVal.value = x;
    },
  ],
  inlineStyle: [4, [id, write], (parts, at, [name, value]) => parts[at].style?.setProperty(name, value)],
  text: [2, [worded, words], (parts, at, text) => (parts[at].textContent = text)],
  data: [
    2,
    [worded, words],
    (parts, at, text) => parts[at].firstChild?.nodeType === 3 && (parts[at].firstChild.data = text),
  ],
  removeFirst: [1, [id], (parts, at) => parts[at].firstChild && parts[at].removeChild(parts[at].firstChild)],
  move: [
    6,
    [id, fc.constantFrom(...CONTAINERS), fc.boolean()],
    (parts, at, to, atEnd) => {
      const [element, target] = [parts[at], parts[to]];
      let above = target;
      while (above && above !== element) above = above.parentNode ?? above.host;
      if (!target) element.parentNode?.removeChild(element);
      else if (!above && (atEnd || target.firstChild !== element)) {
        target.insertBefore(element, atEnd ? null : target.firstChild);
      }
    },
  ],
  whileDetached: [
    2,
    [id, id],
    (parts, at, inner) => {
      const { parentNode, nextSibling } = parts[at];
      parentNode?.removeChild(parts[at]);
      parts[inner].setAttribute('font-size', '40');
      parentNode?.insertBefore(parts[at], nextSibling);
    },
  ],
  clone: [
    2,
    [fc.constantFrom('rect', 'text', 'cell', 'use', 'span', 'animate')],
    (parts, at) => parts[at].parentNode?.appendChild(parts[at].cloneNode(true)),
  ],
  attachShadow: [
    1,
    [fc.constantFrom('cell', 'outer')],
    (parts, at) => {
      if (!parts[at].shadowRoot && parts[at].attachShadow) {
        parts[at].attachShadow({ mode: 'open' }).innerHTML = '<h1><slot></slot></h1>';
      }
    },
  ],
  styleText: [
    2,
    [fc.constantFrom('style', 'svgStyle', 'shadowStyle'), sheet],
    (parts, at, css) => (parts[at].textContent = css),
  ],
  appendStyleText: [1, [rule], ({ style }, css) => style.appendChild(style.ownerDocument.createTextNode(css))],
  insertRule: [
    3,
    [owner, rule, place],
    (parts, at, css, i) => insertRule(i % 2 ? sheetOf(parts, at) : ruleAt(sheetOf(parts, at), i)[0], css, i),
  ],
  appendRule: [
    3,
    [owner, rule],
    (parts, at, css) => insertRule(sheetOf(parts, at), css, sheetOf(parts, at)?.cssRules.length),
  ],
  deleteRule: [
    1,
    [owner, place],
    (parts, at, i) => sheetOf(parts, at)?.cssRules.length > i && sheetOf(parts, at).deleteRule(i),
  ],
  editRule: [
    2,
    [owner, place, write],
    (parts, at, i, [name, value]) => ruleAt(sheetOf(parts, at), i)[1]?.style?.setProperty(name, value),
  ],
  assignRule: [
    1,
    [owner, place],
    (parts, at, i) => Object.assign(ruleAt(sheetOf(parts, at), i)[1]?.style ?? {}, { fontSize: '7px' }),
  ],
  selectorText: [
    1,
    [owner, place],
    (parts, at, i) => Reflect.set(ruleAt(sheetOf(parts, at), i)[1] ?? {}, 'selectorText', 'svg'),
  ],
  mediaText: [
    1,
    [owner, place],
    (parts, at, i) => Object.assign(ruleAt(sheetOf(parts, at), i)[0]?.media ?? {}, { mediaText: 'print' }),
  ],
  disable: [1, [owner, fc.boolean()], (parts, at, disabled) => Object.assign(sheetOf(parts, at) ?? {}, { disabled })],
  adopt: [
    2,
    [fc.boolean(), sheet],
    (parts, inShadow, css) => {
      sheetOf(parts, 'adopted')?.replaceSync(css);
      if (parts.adopted) (inShadow ? parts.shadow : parts.window.document).adoptedStyleSheets = [parts.adopted];
    },
  ],
  focus: [
    2,
    [fc.constantFrom('check', 'field'), fc.constantFrom('focus', 'focus', 'blur')],
    (parts, at, method) => parts[at][method]?.(),
  ],
  check: [2, [], ({ check }) => (check.checked = !check.checked)],
  resize: [1, [fc.constantFrom(500, 1400)], ({ window }, width) => (window.innerWidth = width)],
  clock: [2, [fc.nat(3)], ({ svg }, time) => svg.setCurrentTime(time / 2)],
  begin: [1, [], ({ animate }) => animate.beginElement()],
  zoom: [1, [], ({ svg }) => (svg.currentScale += 0.3)],
  fonts: [1, [fc.boolean()], ({ window }, has, page) => install(window, { fonts: has ? FONTS : [], page })],
  mock: [
    2,
    [fc.constantFrom('svg', 'icon'), fc.nat(3)],
    (parts, at, size) => {
      parts[at].getBoundingClientRect = () => ({ x: 7, y: 8, width: size * 150, height: 90 });
    },
  ],
};

export const change = fc.oneof(
  ...Object.entries(CHANGES).map(([name, [weight, values]]) => ({
    weight,
    arbitrary: fc.tuple(fc.constant(name), ...values),
  })),
);

export const applyChange = (parts, [name, ...values], page) => CHANGES[name][2](parts, ...values, page);
