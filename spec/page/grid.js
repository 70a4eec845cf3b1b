import { expect } from 'chai';
import { each, expectNear } from '../dom/page.js';
import { expectBoxes, markupOf } from './box-trees.js';

export default ({ html, window }) =>
  describe('page: grid layout', () => {
    each(
      [
        [
          'fr shares what fixed tracks leave',
          ['display:grid;width:110px;height:10px;gap:5px;grid-template-columns:20px 1fr 2fr', '', '', ''],
          '0 0 110 10, 0 0 20 10, 25 0 26.656 10, 56.656 0 53.344 10',
        ],
        [
          'a flexible track keeps its content',
          ['display:grid;width:100px;grid-template-columns:1fr 1fr', ['', 'width:70px;height:10px'], ''],
          '0 0 100 10, 0 0 70 10, 0 0 70 10, 70 0 30 10',
        ],
        [
          'auto tracks stretch',
          ['display:grid;width:100px;grid-template-columns:auto auto 10px', ['', 'width:30px;height:10px'], '', ''],
          '0 0 100 10, 0 0 60 10, 0 0 30 10, 60 0 30 10, 90 0 10 10',
        ],
        [
          'fit-content() stops at its limit',
          [
            'display:grid;width:200px;grid-template-columns:fit-content(40px) min-content',
            ['', 'float:left;width:30px;height:10px', 'float:left;width:30px;height:10px'],
            'width:5px;height:10px',
          ],
          '0 0 200 20, 0 0 40 20, 0 0 30 10, 0 10 30 10, 40 0 5 10',
        ],
        [
          'a spanning item grows the tracks with room first',
          [
            'display:grid;float:left;grid-template-columns:min-content auto',
            'width:100px;height:10px;grid-column:span 2',
            ['', 'width:10px;height:10px'],
            '',
          ],
          '0 0 100 20, 0 0 100 10, 0 10 55 10, 0 10 10 10, 55 10 45 10',
        ],
        [
          'flexible tracks set an intrinsic width',
          ['display:grid;float:left;grid-template-columns:1fr 2fr', 'width:30px;height:10px', ''],
          '0 0 90 10, 0 0 30 10, 30 0 60 10',
        ],
        [
          'auto-fill keeps empty tracks',
          ['display:grid;width:100px;height:10px;grid-template-columns:repeat(auto-fill,minmax(30px,1fr))', ''],
          '0 0 100 10, 0 0 33.328 10',
        ],
        [
          'a shrinking grid repeats up to its maximum',
          [
            'display:grid;float:left;max-width:10%;grid-template-columns:repeat(auto-fill,30px)',
            'width:10px;height:10px',
          ],
          '0 0 90 10, 0 0 10 10',
        ],
        [
          'size containment leaves the items out',
          ['display:grid;float:left;contain:size;grid:10px auto/20px auto', '', 'width:30px;height:30px'],
          '0 0 20 10, 0 0 20 10, 20 0 30 30',
        ],
        [
          'auto-fit collapses them',
          [
            'display:grid;width:100px;height:10px;gap:4px;grid-template-columns:repeat(auto-fit,minmax(20px,1fr))',
            '',
            '',
          ],
          '0 0 100 10, 0 0 48 10, 52 0 48 10',
        ],
        [
          'areas name their lines',
          [
            "display:grid;grid-template:'a a' 10px 'b c' 20px/30px 40px;width:70px",
            'grid-area:c',
            'grid-area:a-end/b/auto/c',
          ],
          '0 0 70 30, 30 10 40 20, 0 10 70 20',
        ],
        [
          'names are counted, into the implicit grid',
          [
            'display:grid;width:100px;height:10px;grid-template-columns:repeat(2,[a] 10px);grid-auto-columns:20px',
            'grid-area:1/2 a/auto/span 2 a',
          ],
          '0 0 100 10, 10 0 50 10',
        ],
        [
          'implicit tracks cycle, before the grid too',
          [
            'display:grid;width:100px;height:10px;grid-template-columns:5px;grid-auto-columns:10px 20px',
            'grid-area:1/-4',
            'grid-area:1/3',
          ],
          '0 0 100 10, 0 0 10 10, 45 0 20 10',
        ],
        [
          'sparse placement leaves holes',
          ['display:grid;width:20px;grid:auto-flow 10px/10px 10px', '', 'grid-column:span 2', ''],
          '0 0 20 30, 0 0 10 10, 0 10 20 10, 0 20 10 10',
        ],
        [
          'dense placement fills them',
          ['display:grid;width:20px;grid:auto-flow dense 10px/10px 10px', '', 'grid-column:span 2', ''],
          '0 0 20 20, 0 0 10 10, 0 10 20 10, 10 0 10 10',
        ],
        [
          'the flow may be by columns',
          ['display:grid;width:20px;grid:10px 10px/auto-flow 10px', '', 'grid-row:1', ''],
          '0 0 20 20, 0 0 10 10, 10 0 10 10, 10 10 10 10',
        ],
        [
          'content and items are aligned',
          [
            'display:grid;width:100px;height:60px;grid:30px/20px 20px;place-content:end space-between;place-items:center',
            'width:10px;height:10px',
            'width:10px;height:10px;margin-left:auto',
          ],
          '0 0 100 60, 5 40 10 10, 90 40 10 10',
        ],
        [
          'columns run from the right in right-to-left text',
          [
            'display:grid;width:100px;height:10px;direction:rtl;grid-template-columns:20px 30px',
            '',
            'width:10px;height:10px;justify-self:left',
          ],
          '0 0 100 10, 80 0 20 10, 50 0 10 10',
        ],
        [
          'baselines shim a row',
          [
            'display:grid;width:20px;align-items:baseline;grid-template-columns:1fr 1fr',
            'width:10px;height:30px',
            'width:10px;height:10px;margin-bottom:15px',
          ],
          '0 0 20 45, 0 0 10 30, 10 20 10 10',
        ],
        [
          'percentage rows resolve against the height that they gave',
          [
            'display:grid;width:10px;row-gap:10%;grid-template-rows:50% auto',
            'width:10px;height:40px',
            'width:10px;height:20px',
          ],
          '0 0 10 60, 0 0 10 40, 0 36 10 20',
        ],
        [
          'flexible rows fill a minimum height',
          ['display:grid;width:10px;min-height:90px;grid-template-rows:1fr 2fr', '', ''],
          '0 0 10 90, 0 0 10 30, 0 30 10 60',
        ],
        [
          'columns are sized again once rows are known',
          [
            'display:grid;float:left;grid-template-columns:auto auto',
            'height:100%;aspect-ratio:2',
            'width:10px;height:30px',
          ],
          '0 0 70 30, 0 0 60 30, 60 0 10 30',
        ],
        [
          'an absolute child takes its area',
          [
            'display:grid;position:relative;padding:5px;width:60px;grid:10px 20px/20px 30px',
            'position:absolute;inset:0;grid-area:2/2/3',
          ],
          '0 0 70 40, 25 15 45 20',
        ],
        [
          'a subgrid sizes its parent’s tracks',
          [
            'display:grid;float:left;gap:10px;grid-template-columns:auto auto',
            [
              'display:grid;grid-column:span 2;padding-left:5px;gap:2px;grid-template-columns:subgrid',
              'width:20px;height:10px',
              'width:30px;height:10px',
            ],
            '',
          ],
          '0 0 57 20, 0 0 57 10, 5 0 20 10, 27 0 30 10, 0 20 21 0',
        ],
        [
          'subgrids share rows',
          [
            'display:grid;width:20px;grid-template-columns:1fr 1fr',
            ['display:grid;grid-row:span 2;grid-template-rows:subgrid', 'width:5px;height:30px', ''],
            ['display:grid;grid-row:span 2;grid-template-rows:subgrid', '', 'width:5px;height:10px'],
          ],
          '0 0 20 40, 0 0 10 40, 0 0 5 30, 0 30 10 10, 10 0 10 40, 10 0 10 30, 10 30 5 10',
        ],
        [
          'a billion tracks are ten million',
          ['display:grid;width:100px;height:10px;grid-template-columns:repeat(1000000000,1px)', 'grid-column:-2'],
          '0 0 100 10, 9999999 0 1 10',
        ],
        [
          'a huge span is clamped',
          ['display:grid;width:10px;grid-auto-rows:1px', 'grid-row:span 1000000000'],
          '0 0 10 10000000, 0 0 10 10000000',
        ],
        [
          'invalid values are dropped',
          [
            'display:grid;width:100px;height:10px;grid-template-columns:30px;grid-template-columns:repeat(auto-fill,1fr)',
            'grid-column:0',
          ],
          '0 0 100 10, 0 0 30 10',
        ],
      ],
      (tree, boxes) => expectBoxes(html(markupOf(tree)), boxes),
    );

    each(
      [
        [
          'a template resolves to its used sizes',
          'display:grid;width:100px;grid-template-columns:[a] 1fr repeat(2,[b] 10px [c])',
          '[a] 80px [b] 10px [c b] 10px [c]',
        ],
        [
          'with collapsed tracks as zero',
          'display:grid;width:100px;grid-template-columns:repeat(auto-fit,40px)',
          '40px 0px',
        ],
        ['and with implicit tracks', 'display:grid;width:100px', '100px'],
        [
          'outside a grid it is as computed',
          'font-size:10px;grid-template-columns:[a] repeat(2,minmax(1em,1fr))',
          '[a] repeat(2, minmax(10px, 1fr))',
        ],
      ],
      (style, value) =>
        expect(window.getComputedStyle(html(markupOf([style, '']))).getPropertyValue('grid-template-columns')).to.equal(
          value,
        ),
    );

    each(
      [
        ['answers for sixty nested grids', 'auto'],
        ['answers for sixty nested subgrids', 'subgrid'],
      ],
      (columns) => {
        let tree = 'width:10px;height:10px';
        for (let i = 0; i < 60; i++) tree = [`display:grid;padding:1px;grid-template-columns:${columns}`, tree];
        expectNear(html(markupOf(['display:grid;float:left', tree])).getBoundingClientRect(), [0, 0, 130, 130]);
      },
    );
  });
