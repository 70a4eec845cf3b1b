import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from 'chai';
import { install } from 'svg-dom-polyfill';

export default ({ host, library, open, stub, itIn, BAR }) => {
  itIn(
    /jsdom|happy-dom/,
    'a link applies once the host has loaded it, unless it is disabled or for print',
    async () => {
      const server = createServer((_, reply) =>
        reply.setHeader('content-type', 'text/css').end('.bar { width: 20px }'),
      );
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const url = `http://127.0.0.1:${server.address().port}/`;
      const window =
        host === 'happy-dom'
          ? new library.Window({ url, settings: { enableCSSFileLoading: true } })
          : new library.JSDOM('', { url, resources: 'usable' }).window;
      const restore = install(window);
      try {
        const { document } = window;
        document.body.innerHTML = BAR;
        const widths = [];
        const measure = () => widths.push(document.querySelector('.bar').getBBox().width);
        const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: 'bar.css' });
        document.head.append(link);
        measure();
        await new Promise((resolve) => link.addEventListener('load', resolve));
        measure();
        link.setAttribute('media', 'print');
        measure();
        link.removeAttribute('media');
        link.sheet.insertRule('.bar { width: 7px }', 1);
        measure();
        link.setAttribute('disabled', '');
        measure();
        expect(widths).to.eql([1, 20, 1, 7, 1]);
      } finally {
        restore();
        server.close().closeAllConnections();
      }
    },
  );

  it('a sheet from before install that has an @import applies, and nothing is logged', () => {
    const { $, polyfill } = open(`<style>@import url("data:text/css,a;b"); .bar { width: 20px }</style>${BAR}`);
    const logged = [];
    for (const level of ['warn', 'error']) stub(console, level, { value: (message) => logged.push(message) });
    polyfill();
    expect([$('.bar').getBBox().width, logged]).to.eql([20, []]);
  });
};
