import { each } from '../dom/page.js';
import { expectBoxes, markupOf } from './box-trees.js';

export default ({ html }) =>
  describe('page: positioned boxes', () => {
    each(
      [
        [
          'a relative offset moves nothing else',
          [
            'position:relative;width:100px;height:100px',
            'height:10px;position:relative;right:10%;top:5px',
            'height:10px',
          ],
          '0 0 100 100, -10 5 100 10, 0 10 100 10',
        ],
        [
          'insets are from the padding box',
          [
            'position:relative;width:100px;height:100px;border:5px solid;padding:10px',
            'position:absolute;width:20px;height:20px;right:0;bottom:10%',
          ],
          '0 0 130 130, 105 93 20 20',
        ],
        [
          'opposite insets stretch',
          ['position:relative;width:100px;height:100px', 'position:absolute;inset:10px 20px;margin:5px'],
          '0 0 100 100, 25 15 50 70',
        ],
        [
          'auto margins center both ways',
          [
            'position:relative;width:100px;height:100px',
            'position:absolute;width:20px;height:20px;inset:0;margin:auto',
          ],
          '0 0 100 100, 40 40 20 20',
        ],
        [
          'with no insets it stays where it would be',
          [
            'position:relative;width:100px;height:100px',
            'height:10px;margin-bottom:5px',
            ['padding-left:7px', 'position:absolute;width:20px;height:20px'],
          ],
          '0 0 100 100, 0 0 100 10, 0 15 100 0, 7 15 20 20',
        ],
        [
          'the static position follows the direction',
          ['position:relative;width:100px;height:100px;direction:rtl', 'position:absolute;width:20px;height:20px'],
          '0 0 100 100, 80 0 20 20',
        ],
        [
          'an auto width shrinks to fit',
          [
            'position:relative;width:100px;height:100px',
            ['position:absolute;left:30px', 'float:left;width:40px;height:20px', 'float:left;width:40px;height:20px'],
          ],
          '0 0 100 100, 30 0 70 40, 30 0 40 20, 30 20 40 20',
        ],
        [
          'self-alignment places it between its insets',
          [
            'position:relative;width:100px;height:100px',
            'position:absolute;width:20px;height:20px;inset:10px;place-self:end center',
          ],
          '0 0 100 100, 40 70 20 20',
        ],
        [
          'one that overflows its insets is kept inside',
          [
            'position:relative;width:100px;height:100px',
            'position:absolute;width:20px;height:20px;inset:0 0 95px 95px;place-self:center',
          ],
          '0 0 100 100, 80 0 20 20',
        ],
        [
          'a transform contains fixed boxes',
          [
            'width:100px;height:50px;transform:translate(10px,10px)',
            'width:20px;height:20px;position:fixed;right:0;bottom:0',
          ],
          '10 10 100 50, 90 40 20 20',
        ],
        [
          'a position does not',
          ['position:relative;width:100px;height:100px', 'width:20px;height:20px;position:fixed;right:0;bottom:0'],
          '0 0 100 100, 1004 748 20 20',
        ],
        [
          'a sticky box keeps inside its parent',
          [
            'width:100px;height:100px;overflow:hidden',
            ['height:50px', 'width:20px;height:20px;position:sticky;top:80px'],
          ],
          '0 0 100 100, 0 0 100 50, 0 30 20 20',
        ],
        [
          'a sticky box comes up from below',
          [
            'width:100px;height:50px;overflow:hidden',
            'height:100px',
            'width:20px;height:20px;position:sticky;bottom:5px',
          ],
          '0 0 100 50, 0 0 100 100, 0 25 20 20',
        ],
      ],
      (tree, boxes) => expectBoxes(html(markupOf(tree)), boxes),
    );
  });
