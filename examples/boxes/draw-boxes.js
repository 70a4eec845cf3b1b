// Draws a page's boxes as an SVG picture. The window needs the option `page`, or to be a browser's.
import { explainCollapses, findBoxes, sizeOf } from './find-boxes.js';

// Each is a line's colour and a fill. Boxes take theirs by depth.
const COLORS = [
  ['#475569', '#f8fafc'],
  ['#1d4ed8', '#eff6ff'],
  ['#6d28d9', '#f5f3ff'],
  ['#0e7490', '#ecfeff'],
];
const DRAWING = ['#15803d', '#dcfce7'];
const COLLAPSED = ['#dc2626', '#fef2f2'];

const MARGIN = 16;
const LINE = 22;
const PADDING = 6;
/** Of a character of the picture's monospace font. */
const ADVANCE = 8.4;

const escape = (text) => text.replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
const round = (value) => (typeof value === 'number' ? Number(value.toFixed(1)) : value);
function tag(name, attributes, content = '') {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${round(value)}"`);
  return `<${name}${written.join('')}${content ? `>${content}</${name}>` : '/>'}`;
}

const captionOf = (box) => `${box.name} ${sizeOf(box)}`;
function colorsOf({ isCollapsed, element, depth }) {
  if (isCollapsed) return COLLAPSED;
  return element.matches('svg, canvas, img') ? DRAWING : COLORS[depth % COLORS.length];
}

const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < LINE;

/** A label takes the first free corner of its box, or is left out. Those of collapsed boxes go first, and hang below. */
function placeLabels(boxes) {
  const labels = [];
  for (const box of boxes.toSorted((a, b) => b.isCollapsed - a.isCollapsed)) {
    const width = captionOf(box).length * ADVANCE + 2 * PADDING;
    if (!box.isCollapsed && (width > box.width || box.height < LINE * 0.75)) continue;
    const rows = box.isCollapsed ? Array.from({ length: 8 }, (_, row) => row * (LINE + 2)) : [0, box.height - LINE];
    const columns = box.isCollapsed ? [0] : [0, box.width - width];
    const label = rows
      .flatMap((top) => columns.map((left) => ({ box, x: box.x + left, y: box.y + top, width })))
      .find((candidate) => !labels.some((other) => overlap(candidate, other)));
    if (label) labels.push(label);
  }
  return labels;
}

function drawBox(box) {
  const { x, y, width, height } = box;
  const [stroke, fill] = colorsOf(box);
  const title = tag('title', {}, escape(captionOf(box)));
  if (!box.isCollapsed) return tag('rect', { x, y, width, height, stroke, fill, 'fill-opacity': 0.8 }, title);
  // A rect with no area is not painted. A round cap shows even a point.
  const ends = { x1: x, y1: y, x2: x + width, y2: y + height };
  return tag('line', { ...ends, stroke, 'stroke-width': 4, 'stroke-linecap': 'round' }, title);
}

function drawLabel({ box, x, y, width }) {
  const text = `${tag('tspan', { 'font-weight': 'bold' }, escape(box.name))} ${sizeOf(box)}`;
  return (
    tag('rect', { x, y, width, height: LINE, fill: colorsOf(box)[0] }) +
    tag('text', { x: x + PADDING, y: y + 16, fill: '#fff' }, text)
  );
}

/** Gives the text of an SVG file that shows the boxes of `root` and of all in it, with notes on those that have no area. */
export function drawBoxes(root) {
  if (!root.isConnected) throw new Error('The element has no box, since it is not in the document.');
  if (root.ownerDocument.documentElement.getClientRects().length === 0) {
    throw new Error('The page is not laid out. Install svg-dom-polyfill with the option `page`.');
  }
  const { boxes, hidden } = findBoxes(root);
  const labels = placeLabels(boxes);
  const notes = [
    ...explainCollapses(boxes),
    ...hidden.map((name) => `${name} has display: none, so all in it is 0 × 0.`),
  ];

  const drawn = [...boxes, ...labels.map((label) => ({ ...label, height: LINE }))];
  const { x, y } = boxes[0] ?? { x: 0, y: 0 };
  const left = drawn.reduce((least, box) => Math.min(least, box.x), x);
  const top = drawn.reduce((least, box) => Math.min(least, box.y), y);
  const bottom = drawn.reduce((most, box) => Math.max(most, box.y + box.height), y);
  const right = [...drawn, ...notes.map((note) => ({ x: left, width: note.length * ADVANCE }))].reduce(
    (most, box) => Math.max(most, box.x + box.width),
    x,
  );
  const frame = {
    x: left - MARGIN,
    y: top - MARGIN,
    width: right - left + 2 * MARGIN,
    height: bottom - top + notes.length * (LINE + PADDING) + 2 * MARGIN,
  };
  const drawNote = (note, i) =>
    tag('text', { x: left, y: bottom + (i + 1) * (LINE + PADDING), fill: COLLAPSED[0] }, escape(note));

  const parts = [
    tag('rect', { ...frame, rx: 8, fill: '#fff' }),
    ...boxes.toSorted((a, b) => a.isCollapsed - b.isCollapsed).map(drawBox),
    ...labels.map(drawLabel),
    ...notes.map(drawNote),
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    viewBox: Object.values(frame).map(round).join(' '),
    width: frame.width,
    'font-family': 'Menlo, Consolas, Liberation Mono, monospace',
    'font-size': 14,
  };
  return `${tag('svg', attributes, `\n${parts.join('\n')}\n`)}\n`;
}
