import { each } from '../dom/page.js';
import { block, marked, markedBoxesIn } from './marked-boxes.js';

export default (page) =>
  describe('page: form controls', () => {
    each(
      [
        [
          'a text field goes by its size',
          '<input class="m" size="10" style="font:16px Arial">' +
            '<span class="m" style="display:inline-block"></span>',
          '0 0 113 24, 113 17 0 0',
        ],
        [
          'a number field goes by its range',
          '<input class="m" type="number" min="0" max="100">' + '<span class="m" style="display:inline-block"></span>',
          '0 0 56 21, 56 15 0 0',
        ],
        [
          'a checkbox has no padding',
          '<input class="m" type="checkbox" style="padding:9px">' +
            '<span class="m" style="display:inline-block"></span>',
          '4 3 13 13, 20 16 0 0',
        ],
        [
          'a checkbox without its look has no size',
          '<input class="m" type="checkbox" style="appearance:none">' +
            '<span class="m" style="display:inline-block"></span>',
          '4 11 0 0, 7 14 0 0',
        ],
        [
          'a slider',
          '<input class="m" type="range"><span class="m" style="display:inline-block"></span>',
          '2 2 129 16, 133 18 0 0',
        ],
        [
          'a color well',
          '<input class="m" type="color"><span class="m" style="display:inline-block"></span>',
          '0 0 50 27, 50 21 0 0',
        ],
        [
          'a date field',
          '<input class="m" type="date" style="font:16px Arial">' +
            '<span class="m" style="display:inline-block"></span>',
          '0 0 138 24, 138 17 0 0',
        ],
        [
          'a file field',
          '<input class="m" type="file"><span class="m" style="display:inline-block"></span>',
          '0 0 253 21, 253 15 0 0',
        ],
        [
          'a submit button has a label',
          '<input class="m" type="submit"><span class="m" style="display:inline-block"></span>',
          '0 0 57.484 21, 57.484 15 0 0',
        ],
        [
          'a button centers its content',
          `<button class="m" style="height:50px">${marked(20, 10)}</button>`,
          '0 0 36 50, 8 20 20 10',
        ],
        [
          'a button fits its content even as a block',
          `<button class="m" style="display:block">${block(20, 10)}</button>`,
          '0 0 36 16',
        ],
        [
          'a button stretches in a grid',
          `<div style="display:grid;width:90px"><button class="m">${block(20, 10)}</button></div>`,
          '0 0 90 16',
        ],
        [
          'a drop-down box fits its widest option',
          '<select class="m"><option>A</option><option>Hello</option></select>' +
            '<span class="m" style="display:inline-block"></span>',
          '0 0 53 19, 53 14 0 0',
        ],
        [
          'a list box shows its size in options',
          '<select class="m" size="3"><option class="m">Hello</option></select>' +
            '<span class="m" style="display:inline-block"></span>',
          '0 0 36.375 53, 1 1 34.375 17, 36.375 50 0 0',
        ],
        [
          'a text area goes by its rows and columns',
          '<textarea class="m" rows="3" cols="10" style="font:16px Arial"></textarea>' +
            '<span class="m" style="display:inline-block"></span>',
          '0 0 116 60, 116 60 0 0',
        ],
        [
          'a progress bar',
          '<progress class="m"></progress><span class="m" style="display:inline-block"></span>',
          '0 1.188 160 16, 160 14 0 0',
        ],
        [
          'a legend lies on the border',
          '<fieldset class="m" style="width:100px">' +
            `<legend class="m">${block(30, 20)}</legend>${marked(10, 10)}</fieldset>`,
          '2 0 128 47.594, 16 0 34 20, 16 25.594 10 10',
        ],
        [
          'closed details show the summary alone',
          `<details class="m">${block(10, 30)}<summary style="display:block;height:10px"></summary></details>`,
          '0 0 1024 10',
        ],
        [
          'open details show the summary first',
          `<details open="">${marked(10, 30)}<summary style="display:block;height:10px"></summary></details>`,
          '0 10 10 30',
        ],
      ],
      markedBoxesIn(page),
    );
  });
