import { each, expectNear } from '../dom/page.js';
import { block, marked, markedBoxesIn } from './marked-boxes.js';

export default (page) =>
  describe('page: tables', () => {
    each(
      [
        [
          'cells fit their content, with padding and spacing',
          `<table class="m" style=""><tbody><tr><td class="m">${block(30, 10)}</td>` +
            `<td class="m">${block(20, 20)}</td></tr></tbody></table>`,
          '0 0 60 26, 2 2 32 22, 36 2 22 22',
        ],
        [
          'extra width goes by max-content widths',
          `<table style="border-spacing:0;width:300px"><tbody><tr><td class="m">${block(48, 10)}</td>` +
            `<td class="m">${block(98, 10)}</td></tr></tbody></table>`,
          '0 0 100 12, 100 0 200 12',
        ],
        [
          'a specified width stays while another column can grow',
          '<table style="border-spacing:0;width:300px"><tbody><tr><td class="m" style="width:50px"></td>' +
            '<td class="m"></td></tr></tbody></table>',
          '0 0 52 2, 52 0 248 2',
        ],
        [
          'a percentage widens an automatic table',
          '<table class="m" style="border-spacing:0;"><tbody><tr>' +
            `<td class="m" style="width:25%">${block(48, 10)}</td>` +
            `<td class="m">${block(10, 10)}</td></tr></tbody></table>`,
          '0 0 200 12, 0 0 50 12, 50 0 150 12',
        ],
        [
          'a table is never narrower than its content',
          `<table class="m" style="width:10px"><tbody><tr><td>${block(80, 10)}</td></tr></tbody></table>`,
          '0 0 86 16',
        ],
        [
          'fixed layout goes by the first row',
          '<table style="border-spacing:0;table-layout:fixed;width:200px"><tbody><tr>' +
            `<td class="m" style="width:48px"></td><td class="m"></td></tr><tr><td>${block(150, 10)}</td>` +
            '<td></td></tr></tbody></table>',
          '0 0 50 2, 50 0 150 2',
        ],
        [
          'a spanning cell widens its columns',
          `<table style=""><tbody><tr><td colspan="2">${block(100, 10)}</td></tr><tr>` +
            `<td class="m">${block(10, 10)}</td><td class="m">${block(30, 10)}</td></tr></tbody></table>`,
          '2 16 27.266 12, 31.266 16 72.734 12',
        ],
        [
          'columns that nothing starts in take no room',
          `<table class="m" style=""><tbody><tr><td colspan="5000">${block(20, 10)}</td>` +
            `<td class="m">${block(20, 10)}</td></tr></tbody></table>`,
          '0 0 50 16, 26 2 22 12',
        ],
        [
          'a row span ends with its group',
          `<table style=""><tbody><tr><td class="m" rowspan="0">${block(10, 100)}</td>` +
            `<td class="m">${block(10, 10)}</td></tr><tr><td class="m">${block(10, 30)}</td></tr></tbody></table>`,
          '2 2 12 102, 16 2 12 27.266, 16 31.266 12 72.734',
        ],
        [
          'the widest border wins an edge',
          '<table class="m" style="border-collapse:collapse;border:2px solid"><tbody><tr>' +
            `<td class="m" style="border:6px solid">${block(10, 10)}</td>` +
            `<td class="m">${block(10, 10)}</td></tr></tbody></table>`,
          '0 0 38 24, 3 3 18 18, 21 3 16 18',
        ],
        [
          'a hidden border wins over all',
          '<table class="m" style="border-collapse:collapse;border:hidden"><tbody><tr>' +
            `<td class="m" style="border:6px solid">${block(10, 10)}</td></tr></tbody></table>`,
          '0 0 12 12, 0 0 12 12',
        ],
        [
          'extra height goes to the body',
          '<table style="border-spacing:0;height:100px"><tbody class="m"><tr>' +
            `<td>${block(10, 10)}</td></tr></tbody><thead class="m"><tr>` +
            `<td>${block(10, 10)}</td></tr></thead></table>`,
          '0 12 12 88, 0 0 12 12',
        ],
        [
          'cells align their content',
          '<table style="border-spacing:0;height:50px"><tbody><tr>' +
            `<td style="vertical-align:top">${marked(10, 10)}</td>` +
            `<td style="vertical-align:middle">${marked(10, 10)}</td>` +
            `<td style="vertical-align:bottom">${marked(10, 10)}</td></tr></tbody></table>`,
          '1 1 10 10, 13 20 10 10, 25 39 10 10',
        ],
        [
          'cells share a baseline',
          '<table style="border-spacing:0;"><tbody><tr>' +
            `<td style="vertical-align:baseline">${marked(10, 10)}</td>` +
            `<td style="vertical-align:baseline">${marked(10, 30)}</td></tr></tbody></table>`,
          '1 21 10 10, 13 1 10 30',
        ],
        [
          'a percentage height refers to the final cell',
          '<table style="border-spacing:0;height:100px"><tbody><tr><td>' +
            '<div class="m" style="width:10px;height:50%"></div></td></tr></tbody></table>',
          '1 25.5 10 49',
        ],
        [
          'captions are inside the box',
          '<table class="m" style="">' +
            `<caption class="m" style="caption-side:bottom;margin:5px">${block(60, 10)}</caption><tbody><tr>` +
            `<td class="m">${block(10, 10)}</td></tr></tbody></table>`,
          '0 0 70 36, 5 21 60 10, 2 2 66 12',
        ],
        [
          'columns give widths, and have boxes',
          '<table style=""><colgroup class="m"><col class="m" span="2" style="width:40px"></colgroup><tbody>' +
            `<tr><td class="m">${block(10, 10)}</td><td></td></tr></tbody></table>`,
          '2 2 82 12, 2 2 82 12, 2 2 40 12',
        ],
        [
          'a collapsed row takes no room',
          `<table class="m" style=""><tbody><tr style="visibility:collapse"><td>${block(50, 10)}</td></tr><tr>` +
            `<td class="m">${block(10, 10)}</td></tr></tbody></table>`,
          '0 0 56 16, 2 2 52 12',
        ],
        [
          'columns run from the right',
          `<table style="direction:rtl"><tbody><tr><td class="m">${block(10, 10)}</td>` +
            `<td class="m">${block(30, 10)}</td></tr></tbody></table>`,
          '36 2 12 12, 2 2 32 12',
        ],
        [
          'attributes give borders, padding and spacing',
          '<table class="m" border="3" cellpadding="4" cellspacing="5" width="100" style=""><tbody><tr>' +
            `<td class="m">${block(10, 10)}</td></tr></tbody></table>`,
          '0 0 100 36, 8 8 84 20',
        ],
        [
          'lone cells get a table around them',
          `<div class="m" style="display:table-cell">${block(10, 10)}</div> ` +
            `<div class="m" style="display:table-cell">${block(20, 30)}</div>`,
          '0 0 10 30, 10 0 20 30',
        ],
      ],
      markedBoxesIn(page),
    );

    it('follows a row that widens a column', () => {
      const body = page.html(
        `<table style="border-collapse:collapse"><tbody id="e"><tr><td>${block(10, 10)}</td></tr></tbody></table>`,
      );
      const cell = body.querySelector('td');
      expectNear(cell.getBoundingClientRect(), [0, 0, 12, 12]);
      const row = body.appendChild(body.firstChild.cloneNode(true));
      row.firstChild.setAttribute('style', 'width:50px;border-top:4px solid');
      expectNear(cell.getBoundingClientRect(), [0, 0, 52, 14]);
    });

    it('lays out sixty nested tables', () => {
      page.html('<table><tbody><tr><td>'.repeat(60) + block(10, 10) + '</td></tr></tbody></table>'.repeat(60));
      expectNear(page.document.querySelector('table').getBoundingClientRect(), [0, 0, 370, 370]);
    });
  });
