import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { drawBoxes } from '../examples/boxes/draw-boxes.js';
import { each } from './dom/page.js';

function textsOf(picture) {
  const { document } = new JSDOM(picture, { contentType: 'image/svg+xml' }).window;
  return Array.from(document.querySelectorAll('text'), (text) => text.textContent);
}

describe("the example that draws a page's boxes", () => {
  describe('from the command line', () => {
    let directory;
    before(() => (directory = mkdtempSync(join(tmpdir(), 'boxes-'))));
    after(() => rmSync(directory, { recursive: true }));

    const at = (name) => join(directory, name);
    const run = (input, ...rest) =>
      spawnSync(process.execPath, ['examples/boxes/main.js', input, at('boxes.svg'), ...rest], { encoding: 'utf8' });
    const picture = () => readFileSync(at('boxes.svg'), 'utf8');

    it('makes the picture that the manual shows', () => {
      run('examples/boxes/dashboard.html');
      expect(textsOf(picture())).to.include.members(['svg#sales 352 × 170', 'svg#visits 352 × 0']);
      expect(picture(), 'node examples/boxes/main.js examples/boxes/dashboard.html docs/boxes.svg').to.equal(
        readFileSync('docs/boxes.svg', 'utf8'),
      );
    });

    it('reads linked sheets at the given width, and names one that it cannot read', () => {
      writeFileSync(at('a b.css'), 'body { margin: 0; height: 50vw }');
      writeFileSync(
        at('page.html'),
        '<!doctype html><link rel=stylesheet href="a b.css?1"><link rel=stylesheet href=gone.css>',
      );
      expect(run(at('page.html'), '400').stderr).to.include('gone.css');
      expect(textsOf(picture())).to.eql(['body 400 × 200']);
    });

    it('fails with the cause for a file that is missing', () => {
      const { status, stderr } = run(at('missing.html'));
      expect([status, stderr.includes('no such file')]).to.eql([1, true]);
    });
  });

  it('says so when the page is not laid out', () => {
    const { window } = new JSDOM('<!doctype html><svg></svg>');
    install(window);
    expect(() => drawBoxes(window.document.body)).to.throw('with the option `page`');
  });

  describe('as a function, names', () => {
    each(
      [
        [
          'a percentage height under ancestors that collapse with it',
          '<main><div id="chart" style="height: 100%"></div></main>',
          'div#chart is 1008 × 0. It declares height: 100%, and its parent main declares no height.',
        ],
        [
          'an empty flex item, by the rules whose media match',
          '<style>@media screen { p { width: auto } } @media print { p { width: 9px } }</style>' +
            '<main style="display: flex; height: 50px"><p style="margin: 0"></p></main>',
          'p is 0 × 50. It declares width: auto, and its parent main declares no width.',
        ],
        [
          'what is hidden',
          '<div id="a<&" hidden><svg></svg></div>',
          'div#a<& has display: none, so all in it is 0 × 0.',
        ],
      ],
      (markup, note) => {
        const { window } = new JSDOM(`<!doctype html>${markup}`);
        install(window, { page: true });
        const before = window.document.documentElement.outerHTML;
        expect(textsOf(drawBoxes(window.document.body))).to.include(note);
        expect(window.document.documentElement.outerHTML).to.equal(before);
      },
    );
  });
});
