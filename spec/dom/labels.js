import { each, expectNear } from './page.js';

export default ({ document, $, draw }) =>
  describe('layout: labels in foreignObject', () => {
    const LONG = 'Show a rather long error message that has to wrap';
    const box = (css, content) => `<div id="e" style="${css}">${content}</div>`;

    each(
      [
        ['a block fills the width, and wraps', box('', LONG), [10, 20, 300, 36]],
        ['an inline block shrinks to fit', box('display:inline-block', 'a <b>bold</b> <i>it</i>'), [10, 20, 59.56, 18]],
        [
          'a break starts a line, but not at the end',
          box('display:inline-block', 'a<br><br>b<br>'),
          [10, 20, 8.91, 54],
        ],
        [
          'a cell keeps to max-width',
          box('display:table-cell;white-space:nowrap;line-height:1.5;max-width:200px', LONG),
          [10, 20, 200, 24],
        ],
        [
          'a table wraps at its width',
          box('display:table;white-space:break-spaces;line-height:1.5;width:200px', LONG),
          [10, 20, 200, 48],
        ],
        ['a table is as wide as its longest word', box('display:table;width:1px', 'a message'), [10, 20, 64.92, 36]],
        ['edges add up', box('display:table;margin:2px;border:1px solid;padding:3px 5px', 'x'), [12, 22, 20, 26]],
        ['margins of paragraphs collapse', box('', '<span><p>a</p><p>b</p></span>'), [10, 36, 300, 52]],
        [
          'a larger font raises the line',
          box('line-height:20px', 'a<span style="font-size:30px">b</span>'),
          [10, 20, 300, 25],
        ],
        [
          'preformatted text keeps its spaces and lines',
          box('display:table;white-space:pre', 'x  x\nx'),
          [10, 20, 24.89, 36],
        ],
        [
          'preserved spaces count before a break',
          box('display:table;white-space:pre-wrap', 'a   b  \nc'),
          [10, 20, 40.03, 36],
        ],
        ['preserved spaces hang at a wrap', box('width:10px;white-space:pre-wrap', 'a   \nc'), [10, 20, 10, 36]],
        [
          'a positioned box stretches between its offsets',
          box('position:absolute;inset:0 5px', 'x'),
          [15, 20, 290, 100],
        ],
        [
          'a positioned box goes by its nearest positioned ancestor',
          `<div style="position:relative;margin-left:7px;border:1px solid;width:90px"><div style="padding:9px">x${box('position:absolute;right:0;bottom:0', 'x')}</div></div>`,
          [100, 39, 8, 18],
        ],
        ['a button has its own font and edges', '<button id="e">OK go</button>', [10, 20, 53.8, 21]],
        ['a hyphen allows a break', box('width:min-content', 'well-known'), [10, 20, 46.25, 36]],
        [
          'a long word can be split',
          box('width:50px;overflow-wrap:break-word', 'Supercalifragilistic'),
          [10, 20, 50, 54],
        ],
        [
          'an inline element is aligned on its line',
          '<div style="text-align:center"><span id="e">x</span></div>',
          [156, 20, 8, 17],
        ],
        [
          'an svg sits in the flow',
          '<div style="height:5px"></div><svg id="e" width="30" height="40"></svg>',
          [10, 25, 30, 40],
        ],
        ['what is not displayed has no box', box('display:none', 'x'), [0, 0, 0, 0]],
      ],
      (markup, expected) => {
        draw('<foreignObject id="label" x="10" y="20" width="300" height="100"></foreignObject>');
        // Some hosts' parsers would put the content in SVG's namespace.
        $('label').appendChild(document.createElement('div')).innerHTML = markup;
        expectNear($('e').getBoundingClientRect(), expected, 0.1);
      },
    );
  });
