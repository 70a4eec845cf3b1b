import { each, expectNear } from '../dom/page.js';

/** A title, the style of a block, its content, and the rectangles of #e. */
// prettier-ignore
const CASES = {
  'white space': [
    ['collapses across elements', '', 'a <b> </b> <span id="e">x</span>', [13.34, 0, 8, 17]],
    ['goes at the start and the end of a line', '', '<span id="e">\n x \n</span>', [0, 0, 8, 17]],
    ['stays under pre', 'white-space:pre', '<span id="e"> x </span>', [0, 0, 16.89, 17]],
    ['keeps only newlines under pre-line', 'white-space:pre-line', 'a  \n  <span id="e">x</span>', [0, 18, 8, 17]],
    ['hangs at a wrap under pre-wrap', 'white-space:pre-wrap;width:40px;text-align:right', '<span id="e">aaa</span>      bbb', [13.3, 0, 26.7, 17]],
    ['wraps under break-spaces', 'white-space:break-spaces;width:30px', 'aaa      <span id="e">x</span>', [0, 36, 8, 17]],
    ['takes text-wrap over half of white-space', 'white-space:pre;text-wrap:wrap;width:40px', 'aaa bbb <span id="e">x</span>', [31.14, 18, 8, 17]],
    ['moves a tab to the next stop', 'white-space:pre', 'a\t<span id="e">x</span>', [35.56, 0, 8, 17]],
    ['follows tab-size', 'white-space:pre;tab-size:50px', 'a\t\t<span id="e">x</span>', [100, 0, 8, 17]],
    ['keeps the opportunity of a space that collapses', 'width:40px', '<nobr>aaa bbb </nobr> <span id="e">x</span>', [0, 18, 8, 17]],
  ],
  'breaking': [
    ['wraps at spaces', 'width:80px', '<span id="e">The quick brown fox</span>', [0, 0, 69.38, 17, 0, 18, 69.38, 17]],
    ['does not wrap under nowrap', 'width:80px;white-space:nowrap', '<span id="e">The quick brown fox</span>', [0, 0, 143.19, 17]],
    ['breaks after a hyphen', 'width:50px', '<span id="e">well-known</span>', [0, 0, 32.89, 17, 0, 18, 46.25, 17]],
    ['keeps a minus sign with its number', 'width:0', '<span id="e">(-5)</span>', [0, 0, 24.89, 17]],
    ['does not break after a slash', 'width:0', '<span id="e">and/or</span>', [0, 0, 45.38, 17]],
    ['breaks around an em dash', 'width:0', '<span id="e">a\u2014b</span>', [0, 0, 8.91, 17, 0, 18, 16, 17, 0, 36, 8.91, 17]],
    ['does not break at a no-break space', 'width:0', '<span id="e">a&nbsp;b</span>', [0, 0, 22.25, 17]],
    ['breaks at wbr', 'width:0', 'aaa<wbr><span id="e">x</span>', [0, 18, 8, 17]],
    ['breaks at a soft hyphen, and shows it', 'width:min-content', '<span id="e" style="display:inline-block;">super&shy;man</span>', [0, 0, 45.36, 36]],
    ['shows a hyphen-minus where the font has no hyphen', 'width:min-content;font:10px Courier New', '<span id="e" style="display:inline-block;">super&shy;man</span>', [0, 0, 36.03, 22]],
    ['ignores a soft hyphen under hyphens: none', 'width:0;hyphens:none', '<span id="e">super&shy;man</span>', [0, 0, 71.16, 17]],
    ['splits a word that overflows under overflow-wrap', 'width:50px;overflow-wrap:break-word', '<span id="e">a quarterly</span>', [0, 0, 8.91, 17, 0, 18, 45.38, 17, 0, 36, 16.89, 17]],
    ['fills each line under break-all', 'width:50px;word-break:break-all', '<span id="e">a quarterly</span>', [0, 0, 49.81, 17, 0, 18, 25.78, 17]],
    ['gives each br a line', '', 'a<br><br><span id="e">x</span>', [0, 36, 8, 17]],
    ['does not break at a positioned box', 'width:20px', 'aaa<i style="position:absolute"></i><span id="e">x</span>', [26.7, 0, 8, 17]],
    ['breaks next to an atomic inline', 'width:20px', 'aaa<span id="e" style="display:inline-block;width:10px;height:10px"></span>', [0, 22, 10, 10]],
    ['balances lines', 'width:130px;text-wrap:balance', '<span id="e">The quick brown fox</span>', [0, 0, 69.38, 17, 0, 18, 69.38, 17]],
  ],
  'intrinsic widths': [
    ['min-content is the longest word', '', '<span id="e" style="display:inline-block;width:min-content">The quick brown fox</span>', [0, 0, 43.58, 72]],
    ['max-content is the longest line', '', '<span id="e" style="display:inline-block;">The quick brown fox<br>a</span>', [0, 0, 143.19, 36]],
    ['break-word leaves min-content alone', '', '<span id="e" style="display:inline-block;width:min-content;overflow-wrap:break-word">quick</span>', [0, 0, 37.36, 18]],
    ['anywhere lessens min-content', '', '<span id="e" style="display:inline-block;width:min-content;overflow-wrap:anywhere">quick</span>', [0, 0, 8.91, 90]],
    ['the indent counts', '', '<span id="e" style="display:inline-block;text-indent:20px">a</span>', [0, 0, 28.91, 18]],
    ['floats stand beside the line', '', '<span id="e" style="display:inline-block;"><i style="float:left;width:30px;height:5px"></i>a</span>', [0, 0, 38.91, 18]],
    ['text is kerned across elements', '', '<span id="e" style="display:inline-block;">A<span>V</span>A</span>', [0, 0, 29.64, 18]],
    ['padding parts the kerning', '', '<span id="e" style="display:inline-block;">A<span style="padding:0 1px">V</span>A</span>', [0, 0, 34.02, 18]],
  ],
  'alignment': [
    ['centres', 'width:100px;text-align:center', '<span id="e">x</span>', [46, 0, 8, 17]],
    ['justifies all but the last line', 'width:100px;text-align:justify', '<span id="e">The quick brown fox</span>', [0, 0, 100, 17, 0, 18, 69.38, 17]],
    ['follows text-align-last', 'width:100px;text-align-last:right', '<span id="e">The quick brown fox</span>', [0, 0, 69.38, 17, 30.63, 18, 69.38, 17]],
    ['lets a long line overflow at its end', 'width:10px;text-align:right', '<span id="e">quick</span>', [0, 0, 37.36, 17]],
    ['indents only the first line', 'width:100px;text-indent:10%', '<span id="e">The quick brown fox</span>', [10, 0, 69.38, 17, 0, 18, 69.38, 17]],
    ['does not indent after a block', 'text-indent:20px', '<div>a</div><span id="e">x</span>', [0, 18, 8, 17]],
  ],
  'heights': [
    ['vertical-align: top', 'line-height:40px', 'a<span id="e" style="display:inline-block;width:10px;height:10px;vertical-align:top"></span>', [8.91, 0, 10, 10]],
    ['vertical-align: bottom', 'line-height:40px', 'a<span id="e" style="display:inline-block;width:10px;height:10px;vertical-align:bottom"></span>', [8.91, 30, 10, 10]],
    ['vertical-align: middle', 'line-height:40px', 'a<span id="e" style="display:inline-block;width:10px;height:10px;vertical-align:middle"></span>', [8.91, 15.77, 10, 10]],
    ['vertical-align: sub', 'line-height:40px', 'a<span id="e" style="display:inline-block;width:10px;height:10px;vertical-align:sub"></span>', [8.91, 19.19, 10, 10]],
    ['vertical-align: super', 'line-height:40px', 'a<span id="e" style="display:inline-block;width:10px;height:10px;vertical-align:super"></span>', [8.91, 8.67, 10, 10]],
    ['vertical-align: text-top', 'line-height:40px', 'a<span id="e" style="display:inline-block;width:10px;height:10px;vertical-align:text-top"></span>', [8.91, 11, 10, 10]],
    ['vertical-align: text-bottom', 'line-height:40px', 'a<span id="e" style="display:inline-block;width:10px;height:10px;vertical-align:text-bottom"></span>', [8.91, 18, 10, 10]],
    ['vertical-align: 5px', 'line-height:40px', 'a<span id="e" style="display:inline-block;width:10px;height:10px;vertical-align:5px"></span>', [8.91, 10, 10, 10]],
    ['vertical-align: 50%', 'line-height:40px', 'a<span id="e" style="display:inline-block;width:10px;height:10px;vertical-align:50%"></span>', [8.91, 0, 10, 10]],
    ['a larger font lowers the baseline', '', '<span style="font-size:40px">a</span><span id="e">x</span>', [22.25, 22, 8, 17]],
    ['an inline block sits on its last line', '', '<span style="display:inline-block">a<br>b</span><span id="e">x</span>', [8.91, 18, 8, 17]],
    ['a scroll container sits on its bottom edge', '', '<span style="display:inline-block;overflow:hidden">a</span><span id="e">x</span>', [8.91, 4, 8, 17]],
    ['a line of empty boxes has no height', '', '<span id="e"></span>', [0, 0, 0, 0]],
    ['padding gives an empty box a line', '', '<span id="e" style="padding:3px"></span>', [0, -3, 6, 23]],
    ['clamps lines', '', '<div id="e" style="width:50px;display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2">The quick brown fox</div>', [0, 0, 50, 36]],
    ['clamps the lines of nested blocks', '', '<div id="e" style="width:50px;display:-webkit-box;-webkit-box-orient:vertical;-webkit-line-clamp:2"><div>a</div><div>The quick brown fox</div></div>', [0, 0, 50, 36]],
  ],
  'inline boxes': [
    ['have their edges on the first and last lines', 'width:100px', '<span id="e" style="padding:2px 5px;margin:0 7px;border:1px solid">The quick brown fox</span>', [7, -3, 75.38, 23, 0, 15, 75.38, 23]],
    ['repeat their edges when cloned', 'width:100px', '<span id="e" style="padding:0 5px;box-decoration-break:clone">The quick brown fox</span>', [0, 0, 79.38, 17, 0, 18, 79.38, 17]],
    ['have a rectangle for each child when plain', '', '<span id="e">a<i>b</i>c</span>', [0, 0, 8.91, 17, 8.91, 0, 8.91, 17, 17.81, 0, 8, 17]],
    ['are split around a block', 'width:100px', '<span id="e">a<div>b</div>c</span>', [0, 0, 8.91, 17, 0, 18, 100, 18, 0, 36, 8, 17]],
    ['move their content when relative', '', '<i style="position:relative;left:5px;top:3px"><span id="e">x</span></i>', [5, 3, 8, 17]],
  ],
  'floats and positioned boxes': [
    ['a float narrows the lines beside it', 'width:100px', '<i style="float:left;width:30px;height:20px"></i><span id="e">The quick brown fox</span>', [30, 0, 69.38, 17, 30, 18, 69.38, 17]],
    ['a line with no room goes below a float', 'width:100px', '<i style="float:left;width:90px;height:30px"></i><span id="e">quick</span>', [0, 30, 37.36, 17]],
    ['a float that fits joins its line', 'width:100px', '<span id="e">x</span><i style="float:left;width:30px;height:20px"></i>', [30, 0, 8, 17]],
    ['a float that does not fit waits for the next line', 'width:100px', 'quick<span id="e" style="float:left;width:90px;height:20px"></span>', [0, 18, 90, 20]],
    ['br clears floats', '', '<i style="float:left;width:9px;height:50px"></i>a<br style="clear:left"><span id="e">x</span>', [0, 50, 8, 17]],
    ['an inline that is positioned stays on the line', '', 'a<span id="e" style="position:absolute">x</span>', [8.91, 0, 8, 18]],
    ['a block that is positioned goes below it', '', 'a<span id="e" style="position:absolute;display:block">x</span>', [0, 18, 8, 18]],
  ],
  'direction': [
    ['starts on the right under rtl', 'width:100px;direction:rtl', '<span id="e">x</span>', [92, 0, 8, 17]],
    ['reverses a right-to-left run', '', '&rlm;<span id="e">1</span> 234&rlm;', [31.16, 0, 8.91, 17]],
    ['puts punctuation at the end of the paragraph', 'width:100px;direction:rtl', 'abc<span id="e">!</span>', [69.75, 0, 4.45, 17]],
    ['splits a box that reordering parts', '', '&rlm;! <span id="e" style="padding:0 2px 0 6px">?&rlm; a</span>', [0, 0, 14.91, 17, 23.8, 0, 15.34, 17]],
    ['overrides the order in bdo', '', '<bdo dir="rtl"><span id="e">a</span>bc</bdo>', [16.91, 0, 8.91, 17]],
    ['isolates bdi', '', '<bdi>&rlm;?!</bdi> <span id="e">12</span>', [17.8, 0, 17.8, 17]],
    ['gives each paragraph its own direction under plaintext', 'width:100px;unicode-bidi:plaintext', 'a<br><span id="e">&rlm;!</span>', [95.55, 18, 4.45, 17]],
  ],
};

export default function ({ html }) {
  for (const [topic, rows] of Object.entries(CASES)) {
    describe(`page: lines: ${topic}`, () => {
      each(rows, (style, content, rects) => {
        const element = html(`<div style="font:16px Arial;${style}">${content}</div>`);
        expectNear(Array.from(element.getClientRects()), rects, 0.05);
      });
    });
  }
}
