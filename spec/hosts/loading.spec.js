import { execFileSync } from 'node:child_process';
import { expect } from 'chai';

const FONT = '@fontsource/cousine/files/cousine-latin-400-normal.woff2';

/** Runs the code in a process of its own, with a window of jsdom's, and gives what it prints. */
function run(code) {
  const start = `const fs = require('node:fs'); const { window } = new (require('jsdom').JSDOM)(); const { document } = window;`;
  return execFileSync(process.execPath, ['--input-type=commonjs', '--eval', start + code], { encoding: 'utf8' }).trim();
}

describe('loading', () => {
  it('reads no file through fs after set-up, even for a font that a drawing carries', () => {
    const printed = run(`
      const font = fs.readFileSync(require.resolve('${FONT}'), 'base64');
      require('svg-dom-polyfill').install(window, { page: true });
      let calls = 0;
      fs.readFileSync = fs.realpathSync = () => (calls++, '<svg/>');
      document.body.innerHTML = '<style>@font-face { font-family: Own; src: url(data:font/woff2;base64,' + font + ') }</style>' +
        '<div style="width: 70px"></div><svg><text font-family="Own" font-size="20">Hamburg</text></svg>';
      console.log(document.querySelector('div').offsetWidth, document.querySelector('text').getComputedTextLength().toFixed(0), calls)`);
    expect(printed).to.equal('70 84 0');
  });

  it('leaves the engine unevaluated until something is measured', () => {
    const printed = run(`
      const path = require.resolve('svg-dom-polyfill').replace('index.cjs', 'shared-engine.cjs');
      const evaluate = require(path);
      let isEvaluated = false;
      require.cache[path].exports = () => ((isEvaluated = true), evaluate());
      require('svg-dom-polyfill').install(window);
      document.body.innerHTML = '<style></style><div></div><svg><rect style="fill: red"/></svg>';
      document.querySelector('style').sheet.insertRule('div { color: red }');
      document.querySelector('div').attachShadow({ mode: 'open' });
      document.querySelector('rect').style.fontSize = 3;
      document.querySelector('rect').dispatchEvent(new window.Event('click'));
      window.getComputedStyle(document.body).display + document.body.getBoundingClientRect().width;
      const before = isEvaluated;
      document.querySelector('rect').getBBox();
      console.log(before, isEvaluated)`);
    expect(printed).to.equal('false true');
  });
});
