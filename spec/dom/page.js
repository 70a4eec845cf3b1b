// What the files of this folder are handed. They run in old engines too, so they keep to ES5's built-ins.
import { expect } from 'chai';

export const SVG = 'http://www.w3.org/2000/svg';

/** The numbers of a box, a matrix, a point or a list of them. */
export function numbersOf(value) {
  if (typeof value === 'number') return [value];
  if ('numberOfItems' in value) return numbersOf(itemsOf(value));
  if (Array.isArray(value)) return [].concat(...value.map(numbersOf));
  if ('matrix' in value) return numbersOf(value.matrix);
  if ('a' in value) return [value.a, value.b, value.c, value.d, value.e, value.f];
  if ('width' in value) {
    return ['x' in value ? value.x : value.left, 'y' in value ? value.y : value.top, value.width, value.height];
  }
  return 'x' in value ? [value.x, value.y] : [value.value];
}

export function itemsOf(list) {
  const items = [];
  while (items.length < list.numberOfItems) items.push(list.getItem(items.length));
  return items;
}

export function expectNear(value, expected, tolerance = 1e-3) {
  const numbers = numbersOf(value);
  const wanted = [].concat(expected);
  const near = numbers.length === wanted.length && numbers.every((n, i) => Math.abs(n - wanted[i]) <= tolerance);
  expect(near, `[${numbers.join(', ')}] within ${tolerance} of [${wanted.join(', ')}]`).to.equal(true);
}

/** The error that the function throws. */
export function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
  return expect.fail('nothing was thrown');
}

export const expectError = (run, name) => expect(errorOf(run).name).to.equal(name);

/** One test for each row, whose first cell is its title. */
export function each(rows, test) {
  for (const row of rows) it(row[0], () => test(...row.slice(1)));
}

export function createPage(window) {
  const { document } = window;
  const $ = (id) => document.getElementById(id);

  function create(tag, attributes = {}) {
    const element = document.createElementNS(SVG, tag);
    for (const name of Object.keys(attributes)) element.setAttribute(name, attributes[name]);
    return element;
  }

  /** Replaces the page with one svg, `#svg`, and gives `#e`. The style is added apart, for happy-dom's parser. */
  function draw(markup, css = '', attributes = 'width="400" height="200"') {
    document.body.innerHTML = `<svg id="svg" style="display:block" font-family="Arial" ${attributes}>${markup}</svg>`;
    if (css) $('svg').appendChild(create('style', { id: 'style' })).textContent = css;
    return $('e');
  }

  function html(markup) {
    document.body.innerHTML = markup;
    return $('e');
  }

  function point(x, y) {
    const result = create('svg').createSVGPoint();
    result.x = x;
    result.y = y;
    return result;
  }

  return { window, document, $, create, draw, html, point };
}
