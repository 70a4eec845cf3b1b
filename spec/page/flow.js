import { each, expectNear } from '../dom/page.js';
import { expectBoxes, markupOf } from './box-trees.js';

export default ({ html }) =>
  describe('page: block flow', () => {
    each(
      [
        [
          'the larger of two margins parts siblings',
          ['width:100px', 'height:10px;margin-bottom:20px', 'height:10px;margin-top:30px'],
          '0 0 100 50, 0 0 100 10, 0 40 100 10',
        ],
        [
          'a negative margin is taken from the largest',
          ['width:100px', 'height:10px;margin-bottom:20px', 'height:10px;margin-top:-5px'],
          '0 0 100 35, 0 0 100 10, 0 25 100 10',
        ],
        [
          "a first child's margin collapses with its parent's",
          ['width:100px;margin-top:10px', 'height:10px;margin-top:25px'],
          '0 25 100 10, 0 25 100 10',
        ],
        [
          'a border keeps margins apart',
          ['width:100px;border:1px solid', 'height:10px;margin:5px'],
          '0 0 102 22, 6 6 90 10',
        ],
        [
          'margins collapse through an empty block',
          ['width:100px', 'height:10px', 'margin:20px 0 30px', 'height:10px'],
          '0 0 100 50, 0 0 100 10, 0 30 100 0, 0 40 100 10',
        ],
        [
          "a height keeps the last child's margin in",
          ['width:100px', ['height:10px', 'height:10px;margin-bottom:30px'], 'height:10px'],
          '0 0 100 20, 0 0 100 10, 0 0 100 10, 0 10 100 10',
        ],
        [
          'a formatting context holds margins and floats',
          ['width:100px;overflow:hidden', 'height:10px;margin-top:5px', 'float:left;width:40px;height:20px'],
          '0 0 100 35, 0 5 100 10, 0 15 40 20',
        ],
        ['auto margins center', ['width:100px', 'height:10px;width:40px;margin:auto'], '0 0 100 10, 30 0 40 10'],
        [
          'right-to-left blocks start at the right',
          ['width:100px;direction:rtl', 'height:10px;width:140px;margin-right:5px'],
          '0 0 100 10, -45 0 140 10',
        ],
        [
          'floats line up, and wrap',
          [
            'width:100px',
            'float:left;width:40px;height:20px',
            'float:right;width:40px;height:30px',
            'float:left;width:40px;height:20px',
          ],
          '0 0 100 0, 0 0 40 20, 60 0 40 30, 0 20 40 20',
        ],
        [
          'a float is no higher than the one before',
          [
            'width:100px',
            'float:left;width:70px;height:20px',
            'float:left;width:70px;height:20px',
            'float:right;width:10px;height:20px',
          ],
          '0 0 100 0, 0 0 70 20, 0 20 70 20, 90 20 10 20',
        ],
        [
          'clearance takes the place of a margin',
          ['width:100px', 'float:left;width:40px;height:20px', 'height:10px;clear:left;margin-top:5px'],
          '0 0 100 30, 0 0 40 20, 0 20 100 10',
        ],
        [
          'an empty block with clearance holds floats in',
          ['width:100px', 'float:left;width:40px;height:20px', 'clear:both'],
          '0 0 100 20, 0 0 40 20, 0 20 100 0',
        ],
        [
          'a float reaches into the next block',
          [
            'width:100px',
            ['height:10px', 'float:left;width:40px;height:30px'],
            ['', 'float:left;width:40px;height:20px'],
          ],
          '0 0 100 10, 0 0 100 10, 0 0 40 30, 0 10 100 0, 40 10 40 20',
        ],
        [
          'a formatting context narrows beside a float',
          ['width:100px', 'float:left;width:40px;height:20px', 'height:10px;display:flow-root;margin-left:10px'],
          '0 0 100 10, 0 0 40 20, 40 0 60 10',
        ],
        [
          'one that is too wide goes below it',
          ['width:100px', 'float:left;width:40px;height:20px', 'height:10px;display:flow-root;width:70px'],
          '0 0 100 30, 0 0 40 20, 0 20 70 10',
        ],
        [
          'floats add up in a shrinking parent',
          [
            'float:left',
            'float:left;width:40px;height:20px',
            'float:left;width:40px;height:20px',
            'float:left;width:40px;height:20px;clear:left',
          ],
          '0 0 80 40, 0 0 40 20, 40 0 40 20, 0 20 40 20',
        ],
        [
          'justify-self and align-content align blocks',
          ['width:100px;height:50px;align-content:end', ['justify-self:center', 'width:20px;height:20px']],
          '0 0 100 50, 40 30 20 20, 40 30 20 20',
        ],
        [
          'a percentage height needs a definite one',
          ['width:100px;height:80px', ['height:50%', 'height:50%'], ['min-height:20px', 'height:50%']],
          '0 0 100 80, 0 0 100 40, 0 0 100 20, 0 40 100 20, 0 40 100 0',
        ],
        [
          'the minimum wins over the maximum',
          ['width:100px', 'height:10px;min-width:60px;max-width:30px;padding:0 5px;box-sizing:border-box'],
          '0 0 100 10, 0 0 60 10',
        ],
        [
          'content keywords size a block',
          [
            'width:100px',
            ['width:min-content', 'float:left;width:40px;height:20px', 'float:left;width:40px;height:20px'],
            ['width:max-content;clear:left', 'float:left;width:60px;height:20px', 'float:left;width:60px;height:20px'],
          ],
          '0 0 100 40, 0 0 40 0, 0 0 40 20, 0 20 40 20, 0 40 120 0, 0 40 60 20, 60 40 60 20',
        ],
        [
          'an aspect ratio gives either side',
          ['width:100px', 'aspect-ratio:2', 'height:10px;aspect-ratio:3'],
          '0 0 100 60, 0 0 100 50, 0 50 30 10',
        ],
        ['content outgrows an aspect ratio', ['width:100px;aspect-ratio:10', 'height:30px'], '0 0 100 30, 0 0 100 30'],
        [
          'size containment ignores the content',
          ['float:left;contain:size;contain-intrinsic-size:30px 5px', 'width:20px;height:20px'],
          '0 0 30 5, 0 0 20 20',
        ],
        [
          'an inline box is split around a block',
          ['width:100px', ['display:inline;position:relative;left:5px', 'height:10px']],
          '0 0 100 10, 5 0 100 10, 5 0 100 10',
        ],
        [
          'lengths are cut to 64ths',
          ['width:100px', 'height:10px;width:33.3333%;margin-left:.01px'],
          '0 0 100 10, 0 0 33.328 10',
        ],
      ],
      (tree, boxes) => expectBoxes(html(markupOf(tree)), boxes),
    );

    each(
      [
        ['an svg with no size is 300 by 150', '<svg id="e"></svg>', [300, 150]],
        ['a view box fills the width', '<svg id="e" viewBox="0 0 4 1"></svg>', [200, 50]],
        [
          'CSS outranks the attributes, which keep their ratio',
          '<svg id="e" width="40" height="20" style="width:100px;height:auto"></svg>',
          [100, 50],
        ],
        [
          'a limit keeps the ratio',
          '<canvas id="e" width="400" height="100" style="max-width:100%"></canvas>',
          [200, 50],
        ],
        [
          'limits that clash break it',
          '<canvas id="e" width="400" height="100" style="max-width:100px;min-height:120px"></canvas>',
          [100, 120],
        ],
        ['an iframe has a border, and no ratio', '<iframe id="e" style="width:100px"></iframe>', [104, 154]],
        ['insets do not stretch it', '<canvas id="e" style="position:absolute;inset:0"></canvas>', [300, 150]],
        ['an svg shrinks as a flex item', '<div style="display:flex"><svg id="e"></svg></div>', [200, 150]],
        [
          'a percentage lets its parent shrink',
          '<div style="width:min-content"><canvas id="e" style="width:100%"></canvas></div>',
          [0, 0],
        ],
      ],
      (markup, size) => {
        const { width, height } = html(`<div style="width:200px">${markup}</div>`).getBoundingClientRect();
        expectNear([width, height], size);
      },
    );

    it('holds huge lengths to what a layout unit holds', () => {
      const { width, height } = html(markupOf('width:1e38px;height:1e38px;padding:1e38px')).getBoundingClientRect();
      expectNear([width, height], [2 ** 25, 2 ** 25], 4);
    });

    it('lays out hundreds of nested boxes', () => {
      let tree = 'width:10px;height:10px';
      for (let i = 0; i < 300; i++) tree = [`padding:1px;display:${['flow-root', 'grid', 'table'][i % 3]}`, tree];
      expectNear(html(markupOf(['float:left', tree])).getBoundingClientRect(), [0, 0, 610, 610]);
    });

    it('follows a long list as it grows and changes', () => {
      const list = html(markupOf('width:100px;display:flow-root'));
      const lastTop = () => list.lastChild.getBoundingClientRect().top;
      for (let i = 0; i < 50; i++) {
        list.insertAdjacentHTML('beforeend', markupOf('height:10px;margin:5%', ''));
        expectNear(lastTop(), 5 + 15 * i);
      }
      list.firstChild.style.height = '20px';
      expectNear(lastTop(), 750);
      list.style.width = '200px';
      expectNear(lastTop(), 1000);
      list.lastChild.remove();
      expectNear(list.getBoundingClientRect().height, 1000);
    });
  });
