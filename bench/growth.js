// How much longer ten times the work takes.
import { elapsed, openDrawing, round, times } from './tools.js';

/** Each prepares work of a size, and gives the function to time. */
const WORK = {
  'appending to a list': ({ svg, add }, size) => {
    const { points } = add('polyline');
    return () => times(size * 5, () => points.appendItem(svg.createSVGPoint()));
  },
  'reading a list by index': ({ add }, size) => {
    const { points } = add('polyline', { points: '1,2 '.repeat(size * 5) });
    return () => times(size * 5, (i) => points[i].x);
  },
  'measuring every element': ({ add }, size) => {
    const rects = times(size, (i) => add('rect', { x: i, width: '10%', height: 5 }));
    return () => rects.map((rect) => [rect.getBBox(), rect.getScreenCTM()]);
  },
  'measuring every element, each animated': ({ add }, size) => {
    const rects = times(size, () => add('rect', { width: 5, height: 5 }));
    for (const rect of rects) add('animate', { attributeName: 'x', to: 9, dur: 1 }, rect);
    return () => rects.map((rect) => rect.getBBox());
  },
  'appending and measuring labels': ({ add }, size) => {
    add('style').textContent = 'text { font: 12px Arial }';
    return () => times(size, (i) => Object.assign(add('text'), { textContent: `Label ${i}` }).getBBox());
  },
  "every character's position": ({ add }, size) => {
    const text = Object.assign(add('text', { dx: '1 '.repeat(size) }), { textContent: 'x'.repeat(size) });
    return () => times(size, (i) => text.getStartPositionOfChar(i));
  },
};

const rows = Object.entries(WORK).map(([name, prepare]) => {
  const [large, small] = [5000, 500].map((size) => Math.min(...times(5, () => elapsed(prepare(openDrawing(), size)))));
  return [name, { 'small, ms': round(small), 'ten times the size, ms': round(large), ratio: round(large / small) }];
});
console.log('Growth');
console.table(Object.fromEntries(rows));
