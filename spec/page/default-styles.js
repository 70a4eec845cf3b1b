import { each } from '../dom/page.js';
import { block, marked, markedBoxesIn } from './marked-boxes.js';

export default (page) =>
  describe('page: default styles', () => {
    each(
      [
        [
          'a list in a list has no margin',
          '<ul class="m"><li style="display:block"><ol class="m" style="height:10px"></ol></li></ul>',
          '0 16 1024 10, 40 16 984 10',
        ],
        [
          'a list is indented from its start',
          '<ul dir="rtl" style="width:200px"><li class="m" style="display:block;height:10px"></li></ul>',
          '0 16 200 10',
        ],
        [
          'what is hidden, a closed dialog and a popover have no box',
          `<div hidden="">${block(9, 9)}</div><dialog>${marked(9, 9)}</dialog>` +
            `<div class="m" popover="">x</div>${marked(9, 9)}`,
          '0 0 0 0, 0 0 0 0, 0 0 9 9',
        ],
        ['an open dialog is centered', `<dialog class="m" open="">${block(100, 10)}</dialog>`, '443 0 138 48'],
        ['align centers blocks', `<div align="center" style="width:100px">${marked(20, 10)}</div>`, '40 0 20 10'],
        [
          'an image takes its size, space and side from attributes',
          '<img class="m" width="30" height="20" hspace="5" vspace="2" align="right">',
          '989 2 30 20',
        ],
        ['a rule takes its size from attributes', '<hr class="m" size="6" width="50%" align="left">', '0 8 514 6'],
      ],
      markedBoxesIn(page),
    );
  });
