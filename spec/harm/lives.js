import { expect } from 'chai';

const LABEL = '<svg><foreignObject width="90" height="90"><div style="width:30px">a</div></foreignObject></svg>';

export default ({ host, library, open, stub, itIn, BAR }) => {
  describe('a window', () => {
    it('leaves no name behind when it is restored before a later one', () => {
      const pages = [open(), open()];
      const names = () => pages.map(({ window }) => [window.ResizeObserver, window.matchMedia, window.TimeEvent]);
      const before = names();
      const restores = pages.map(({ polyfill }) => polyfill({ page: true }));
      names();
      for (const restore of restores) restore();
      expect(names()).to.eql(before);
    });

    it('loses at restore() the names that were made as they were read', () => {
      const { window, polyfill } = open();
      const added = ['SVGMarkerElement', 'SVGMatrix', 'TimeEvent', 'ResizeObserver', 'DOMRectList'];
      const before = added.map((name) => window[name]);
      const restore = polyfill({ page: true });
      for (const name of added) expect(window[name], name).to.be.a('function');
      restore();
      expect(added.map((name) => window[name])).to.eql(before);
    });

    for (const options of [{}, { page: true }]) {
      itIn(/jsdom|happy-dom/, `is restored after it has closed${options.page ? ', with the page' : ''}`, async () => {
        const { window, $, polyfill } = open();
        const restore = polyfill(options);
        const ours = window.SVGMatrix;
        const bar = $('.bar');
        bar.getBBox();
        await (window.happyDOM ?? window).close();
        expect(bar.getBBox().width).to.be.oneOf([0, 1]);
        restore();
        expect(window.SVGMatrix).to.not.equal(ours);
      });
    }
  });

  describe('a node has the SVG DOM and boxes once it is in the page,', () => {
    const wrapped = (markup) => `<div>${markup}</div>`;
    const inFrame = ({ document }, markup) => {
      const frame = Object.assign(document.createElement('iframe'), { srcdoc: '<p></p>' });
      const { body } = document.body.appendChild(frame).contentDocument;
      return Object.assign(body, { innerHTML: wrapped(markup) }).firstChild;
    };
    const parsed = ({ window }, markup) =>
      new window.DOMParser().parseFromString(`<html><body>${wrapped(markup)}</body></html>`, 'text/html').body
        .firstChild;
    const installedElsewhere = (_, markup) => {
      const other = open(wrapped(markup));
      other.polyfill();
      return other.$('div');
    };
    const ORIGINS = [
      [/./, 'another window', (_, markup) => open(wrapped(markup)).$('div')],
      [/./, 'another window that has the package', installedElsewhere],
      [/jsdom/, 'JSDOM.fragment', (_, markup) => library.JSDOM.fragment(wrapped(markup))],
      [/jsdom|happy-dom/, 'an iframe', inFrame],
      [/jsdom|happy-dom|linkedom/, 'DOMParser', parsed],
    ];

    for (const [hosts, origin, make] of ORIGINS) {
      itIn(hosts, `from ${origin}`, () => {
        const page = open('');
        page.polyfill();
        page.document.body.appendChild(make(page, `<style>.bar { height: 2px }</style>${BAR}`));
        expect(page.$('.bar').getBBox().height).to.equal(2);
        page.$('.bar').setAttribute('width', 5);
        expect(page.$('svg').getBBox().width).to.equal(5);
        expect(page.$('.bar').getBoundingClientRect().width).to.be.closeTo(512, 0.01);
      });

      itIn(new RegExp(host === 'domino' ? '^$' : hosts), `as HTML from ${origin}`, () => {
        const page = open('');
        page.polyfill();
        page.document.body.appendChild(make(page, LABEL));
        expect(page.$('svg div').getBoundingClientRect().width).to.equal(30);
      });
    }

    const WAYS = {
      insertBefore: (p, node) => p.parentNode.insertBefore(node, p),
      replaceChild: (p, node) => p.parentNode.replaceChild(node, p),
      after: (p, node) => p.after('text', node),
      replaceWith: (p, node) => p.firstChild.replaceWith(node),
      insertAdjacentElement: (p, node) => p.insertAdjacentElement('afterend', node),
      'a fragment': (p, node) => p.appendChild(p.ownerDocument.createDocumentFragment().appendChild(node).parentNode),
    };
    for (const [way, insert] of Object.entries(WAYS)) {
      it(`by ${way}`, () => {
        const { $, polyfill } = open('<p>a</p>');
        polyfill();
        insert($('p'), open().$('svg'));
        expect($('.bar').getBBox().width).to.equal(1);
      });
    }

    itIn(/jsdom/, 'if it came before install', () => {
      const { document, $, polyfill } = open('');
      document.body.append(library.JSDOM.fragment(BAR + LABEL));
      polyfill();
      expect([$('.bar').getBBox().width, $('div').getBoundingClientRect().width]).to.eql([1, 30]);
    });
  });

  itIn(/happy-dom/, "an svg's style and its foreignObject are parsed by document.write after install", () => {
    const { document, $, polyfill } = open('');
    polyfill();
    document.open();
    document.write(`<body>${BAR.replace('<g>', '<style>.bar { width: 20px }</style><g>')}${LABEL}</body>`);
    expect([$('.bar').getBBox().width, $('div').offsetWidth]).to.eql([20, 30]);
  });

  describe('markup that was parsed before install', () => {
    function warningsOf(run) {
      const warnings = [];
      stub(console, 'warn', { value: (message) => warnings.push(message) });
      run();
      return warnings.join('\n');
    }

    itIn(/jsdom|linkedom/, 'has HTML in a foreignObject', () => {
      const { $, polyfill } = open(LABEL);
      expect([warningsOf(polyfill), $('div').getBoundingClientRect().width]).to.eql(['', 30]);
    });

    itIn(/happy-dom/, 'gets a warning for a style that was dropped', () => {
      const { document, polyfill } = open('');
      document.body.innerHTML = '<svg><style>a { fill: red }</style><rect/></svg>';
      expect(warningsOf(polyfill)).to.match(/dropped the text of an svg's <style>.*before the markup is parsed/);
    });

    itIn(/happy-dom/, 'gets one warning for the HTML in a foreignObject', () => {
      const { polyfill } = open(LABEL + LABEL);
      expect(warningsOf(polyfill)).to.match(/^[^\n]*HTML in a <foreignObject>.*before the markup is parsed\.$/);
    });
  });
};
