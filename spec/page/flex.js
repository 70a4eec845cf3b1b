import { each, expectNear } from '../dom/page.js';
import { expectBoxes, markupOf } from './box-trees.js';

export default ({ html }) =>
  describe('page: flex layout', () => {
    each(
      [
        [
          'items grow by their factors',
          ['display:flex;width:100px', 'flex:1', 'flex:2;height:10px'],
          '0 0 100 10, 0 0 33.328 10, 33.328 0 66.672 10',
        ],
        [
          'factors below one leave space',
          ['display:flex;width:100px;height:10px', 'flex:.25', 'flex:.25'],
          '0 0 100 10, 0 0 25 10, 25 0 25 10',
        ],
        [
          'items shrink by their base sizes',
          ['display:flex;width:90px;height:10px', 'flex:0 1 100px', 'flex:0 1 50px;padding-left:30px'],
          '0 0 90 10, 0 0 40 10, 40 0 50 10',
        ],
        [
          'an item at its limit passes space on',
          ['display:flex;width:300px;height:10px', 'flex:1;max-width:40px', 'flex:1;min-width:150px', 'flex:1'],
          '0 0 300 10, 0 0 40 10, 40 0 150 10, 190 0 110 10',
        ],
        [
          'content is the automatic minimum',
          [
            'display:flex;width:50px',
            ['flex:1', 'width:80px;height:10px'],
            ['flex:1;overflow:hidden', 'width:80px;height:10px'],
          ],
          '0 0 50 10, 0 0 80 10, 0 0 80 10, 80 0 0 10, 80 0 80 10',
        ],
        [
          'order sorts the items',
          ['display:flex', 'width:10px;height:10px', 'width:20px;height:10px;order:-1'],
          '0 0 1024 10, 20 0 10 10, 0 0 20 10',
        ],
        [
          'lines wrap, with gaps',
          [
            'display:flex;width:100px;flex-wrap:wrap;gap:5px 10%',
            'width:45px;height:10px',
            'width:45px;height:10px',
            'width:45px;height:10px',
          ],
          '0 0 100 25, 0 0 45 10, 55 0 45 10, 0 15 45 10',
        ],
        [
          'wrap-reverse starts at the bottom',
          [
            'display:flex;width:50px;height:60px;flex-wrap:wrap-reverse;align-content:flex-start',
            'width:30px;height:10px',
            'width:30px;height:20px',
          ],
          '0 0 50 60, 0 50 30 10, 0 30 30 20',
        ],
        [
          'balance evens the lines',
          [
            'display:flex;width:100px;flex-wrap:balance',
            'width:30px;height:10px',
            'width:30px;height:10px',
            'width:30px;height:10px',
            'width:30px;height:10px',
          ],
          '0 0 100 20, 0 0 30 10, 30 0 30 10, 0 10 30 10, 30 10 30 10',
        ],
        [
          'a wrapping column is as wide as its lines',
          [
            'display:flex;float:left;flex-flow:column wrap;max-height:25px',
            'width:10px;height:10px',
            'width:20px;height:10px',
            'width:30px;height:10px',
          ],
          '0 0 50 20, 0 0 10 10, 0 10 20 10, 20 0 30 10',
        ],
        [
          'space-around shares the odd 64ths',
          [
            'display:flex;width:100px;justify-content:space-around',
            'width:10px;height:10px',
            'width:10px;height:10px',
            'width:10px;height:10px',
          ],
          '0 0 100 10, 11.656 0 10 10, 44.984 0 10 10, 78.328 0 10 10',
        ],
        [
          'safe alignment does not overflow the start',
          [
            'display:flex;width:20px;height:20px;place-content:safe center;align-items:safe end',
            'width:40px;height:40px;flex:none',
          ],
          '0 0 20 20, 0 0 40 40',
        ],
        [
          'auto margins take the free space',
          [
            'display:flex;width:100px;height:50px;justify-content:center',
            'width:10px;height:10px;margin:auto',
            'width:10px;height:10px',
          ],
          '0 0 100 50, 40 20 10 10, 90 0 10 10',
        ],
        [
          'a reversed row runs from the left in right-to-left text',
          [
            'display:flex;width:100px;direction:rtl;flex-direction:row-reverse',
            'width:10px;height:10px',
            'width:20px;height:10px;margin-left:5px',
          ],
          '0 0 100 10, 0 0 10 10, 15 0 20 10',
        ],
        [
          'baselines line up',
          [
            'display:flex;align-items:baseline',
            'width:10px;height:30px',
            'width:10px;height:10px;margin-bottom:15px',
            'width:10px;height:10px;align-self:last baseline',
          ],
          '0 0 1024 45, 0 0 10 30, 10 20 10 10, 20 35 10 10',
        ],
        [
          'a stretched item is definite',
          ['display:flex', 'width:10px;height:40px', ['width:10px', 'height:50%']],
          '0 0 1024 40, 0 0 10 40, 10 0 10 40, 10 0 10 20',
        ],
        [
          'a flexed item is definite in a definite column',
          ['display:flex;width:10px;height:80px;flex-direction:column', ['flex:auto', 'height:50%']],
          '0 0 10 80, 0 0 10 80, 0 0 10 40',
        ],
        [
          'and not in a column with only a minimum',
          ['display:flex;width:10px;min-height:80px;flex-direction:column', ['flex:auto', 'height:50%']],
          '0 0 10 80, 0 0 10 80, 0 0 10 0',
        ],
        [
          'a basis of 0% is the content in an indefinite column',
          [
            'display:flex;width:10px;flex-direction:column',
            'flex:1;height:20px;min-height:0',
            'flex:1 0px;height:20px',
          ],
          '0 0 10 0, 0 0 10 0, 0 0 10 0',
        ],
        [
          'a stretched height gives a width by the ratio',
          ['display:flex;width:200px;height:40px', 'aspect-ratio:2'],
          '0 0 200 40, 0 0 80 40',
        ],
        [
          'a fixed basis counts towards the intrinsic width',
          ['display:flex;float:left;gap:4px', 'flex:0 0 30px', 'width:20px;height:10px'],
          '0 0 54 10, 0 0 30 10, 34 0 20 10',
        ],
        [
          'a table keeps the height of its content',
          [
            'display:flex;width:50px;height:5px;flex-direction:column',
            ['display:table;min-height:0', 'width:10px;height:20px'],
            'width:10px;height:10px',
          ],
          '0 0 50 5, 0 0 50 20, 0 0 10 20, 0 20 10 0',
        ],
        [
          'a maximum height caps the minimum width by the ratio',
          ['display:flex', ['max-height:30px;aspect-ratio:1/2', 'width:21px;height:32px']],
          '0 0 1024 30, 0 0 15 30, 0 0 21 32',
        ],
        [
          'an absolute child is placed as a sole item',
          [
            'display:flex;width:100px;height:50px;justify-content:center;align-items:end',
            'width:10px;height:10px;position:absolute',
          ],
          '0 0 100 50, 45 40 10 10',
        ],
        [
          '-webkit-box has its own properties',
          [
            'display:-webkit-box;width:100px;height:30px;-webkit-box-align:end',
            '-webkit-box-flex:1;flex:none;height:5px',
            'width:20px;height:10px',
          ],
          '0 0 100 30, 0 25 80 5, 80 20 20 10',
        ],
        [
          '-webkit- aliases count',
          ['display:-webkit-flex;width:100px;height:10px;-webkit-flex-direction:row-reverse', '-webkit-flex:0 0 30px'],
          '0 0 100 10, 70 0 30 10',
        ],
        [
          'invalid values are dropped',
          [
            'display:flex;width:100px;height:10px;justify-content:end;justify-content:safe stretch',
            'flex:0 0 30px;flex:1 1 1',
          ],
          '0 0 100 10, 70 0 30 10',
        ],
      ],
      (tree, boxes) => expectBoxes(html(markupOf(tree)), boxes),
    );

    it('answers for sixty nested rows and columns', () => {
      let tree = 'width:10px;height:10px';
      for (let i = 0; i < 60; i++) tree = [`display:flex;padding:1px;flex-flow:${i % 2 ? 'row' : 'column wrap'}`, tree];
      expectNear(html(markupOf(['float:left', tree])).getBoundingClientRect(), [0, 0, 130, 130]);
    });

    it('shares the space anew when an item is added', () => {
      const row = html(markupOf(['display:flex;width:120px', 'flex:1;height:10px', 'flex:1']));
      expectBoxes(row, '0 0 120 10, 0 0 60 10, 60 0 60 10');
      row.insertAdjacentHTML('beforeend', markupOf('flex:1;height:20px', ''));
      expectBoxes(row, '0 0 120 20, 0 0 40 10, 40 0 40 20, 80 0 40 20');
    });

    each(
      [
        ['an svg shrinks below its own width', '<svg id="e" width="80" height="20"></svg>'],
        [
          'so does an input whose width is a percentage',
          '<input id="e" style="box-sizing:border-box;width:100%;height:20px">',
        ],
      ],
      (item) => {
        const element = html(`<div style="display:flex;width:100px">${item}<div style="flex:0 0 60px"></div></div>`);
        expectNear(element.getBoundingClientRect(), [0, 0, 40, 20]);
      },
    );
  });
