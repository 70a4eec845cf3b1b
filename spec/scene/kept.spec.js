import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect } from 'chai';
import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';
import { openPage } from '../open.js';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

async function isCollected(reference) {
  for (let i = 0; i < 5 && reference.deref(); i++) {
    await sleep(5);
    collectGarbage();
    await sleep(5);
  }
  return !reference.deref();
}

/** How often the member is called, or read, while `run` runs. */
function countCalls(prototype, name, run) {
  const descriptor = Object.getOwnPropertyDescriptor(prototype, name);
  const part = descriptor.get ? 'get' : 'value';
  let count = 0;
  function counting(...values) {
    count++;
    return descriptor[part].apply(this, values);
  }
  Object.defineProperty(prototype, name, { ...descriptor, [part]: counting });
  run();
  Object.defineProperty(prototype, name, descriptor);
  return count;
}

describe('the kept scene', () => {
  const SHAPES = '<circle class="a" r="1"/><text x="1%">Label</text><use href="#dot"/>'.repeat(200);

  for (const [what, change] of Object.entries({
    'one shape changes': ({ $ }) => $('e').firstChild.setAttribute('r', 7),
    'the group is moved': ({ $ }) => $('e').setAttribute('transform', 'translate(5)'),
    'the group is moved by CSS': ({ $ }) => $('e').setAttribute('style', 'transform: translate(5px)'),
    'the group gains a class that no selector asks of it': ({ $ }) => $('e').setAttribute('class', 'b'),
    'a shape is appended': ({ $, create }) => $('e').append(create('rect')),
    'a rule for other elements is inserted': ({ $ }) => $('style').sheet.insertRule('.b { r: 2px }'),
  })) {
    it(`reads few attributes again once ${what}`, () => {
      const page = openPage();
      page.draw(`<circle id="dot" r="1"/><g id="e">${SHAPES}</g>`, 'g > .a:first-child { r: 2px }');
      const reads = () => countCalls(page.window.Element.prototype, 'getAttribute', () => page.$('svg').getBBox());
      expect(reads()).to.be.above(500);
      change(page);
      expect(reads()).to.be.below(10);
    });
  }

  for (const [what, measure] of Object.entries({
    'the text of an out-of-flow box changes': ($) => (($('tip').textContent = 'Longer'), $('tip').offsetWidth),
    'an out-of-flow box is moved': ($) => (($('tip').style.left = '5px'), $('tip').getBoundingClientRect()),
    'a shape changes in an svg': ($) => ($('dot').setAttribute('r', 4), $('dot').getBoundingClientRect()),
  })) {
    it(`reads no text of the page again once ${what}`, () => {
      const { $, window, html } = openPage({ page: true });
      html(`${'Text<br>'.repeat(50)}<svg><circle id="dot" r="1"/></svg><b id="tip" style="position:absolute">Tip</b>`);
      const reads = (run) => countCalls(window.CharacterData.prototype, 'data', run);
      expect(reads(() => $('tip').getBoundingClientRect())).to.be.above(50);
      expect(reads(() => measure($))).to.be.below(3);
    });
  }

  it('lets an out-of-flow box that shrinks take a scroll offset along', () => {
    const { $, html } = openPage({ page: true });
    const box = html(`<div id="scroller" style="position:fixed; top:0; width:50px; height:100px; overflow:auto">
      <div id="e" style="position:absolute; width:10px; height:300px"></div></div>`);
    $('scroller').scrollTop = 200;
    expect(box.getBoundingClientRect().top).to.equal(-200);
    box.style.height = '150px';
    expect(box.getBoundingClientRect().top).to.equal(-50);
  });

  it('scrolls to an out-of-flow box that has been moved', () => {
    const { $, html } = openPage({ page: true });
    const box = html(`<div id="scroller" style="position:fixed; top:0; width:50px; height:100px; overflow:auto">
      <div id="e" style="position:absolute; width:10px; height:10px"></div></div>`);
    expect(box.getBoundingClientRect().top).to.equal(0);
    box.style.top = '300px';
    expect(box.getBoundingClientRect().top).to.equal(300);
    box.scrollIntoView();
    expect($('scroller').scrollTop).to.equal(210);
  });

  it('widens a select for the text of an svg in an option', () => {
    const { create, html } = openPage({ page: true });
    const select = html('<select id="e"><option></option></select>');
    const text = select.firstChild.appendChild(create('svg')).appendChild(create('text'));
    text.getBBox();
    const before = select.offsetWidth;
    text.textContent = 'A long label';
    expect(select.offsetWidth).to.be.above(before + 50);
  });

  for (const page of [false, true]) {
    it(`animates an svg's own size by percentages, ${page ? 'with' : 'without'} the page`, () => {
      const { $, html } = openPage({ page });
      html(`<div style="width:600px"><svg id="half"><set attributeName="width" to="50%"/></svg>
        <svg id="e" width="100%"><animate attributeName="width" to="200" dur="2s"/></svg></div>`);
      const widths = () => [$('half'), $('e')].map((svg) => svg.getBoundingClientRect().width);
      expect(widths()).to.eql([300, 600]);
      $('e').setCurrentTime(1);
      expect(widths()[1]).to.be.closeTo(400, 0.1);
    });
  }

  it('ranks the layers anew when an appended rule declares one', () => {
    const { document, html } = openPage();
    const circle = html('<style>@layer a { circle { r: 1px } }</style><svg><circle id="e"/></svg>');
    const widthAfter = (rule) => {
      document.body.appendChild(document.createElement('style')).textContent = rule;
      return circle.getBBox().width;
    };
    const rules = ['rect { x: 0 }', '@media all { @layer b { circle { r: 2px } } }', '@layer a.c { #e { r: 3px } }'];
    expect([...rules, '* { r: 4px }', '* { r: 5px }'].map(widthAfter)).to.eql([2, 4, 4, 8, 10]);
  });

  it('serializes no rule of a held sheet, and asks the host to match none', () => {
    const { window, document, html } = openPage();
    const circle = html('<style>svg > * { r: 2px } .b { r: 3px }</style><svg><circle id="e"/></svg>');
    document.styleSheets[0].insertRule('circle:first-child { r: 4px }', 2);
    const measure = () => expect(circle.getBBox().width).to.equal(8);
    let matched;
    const serialized = countCalls(window.CSSRule.prototype, 'cssText', () => {
      matched = countCalls(window.Element.prototype, 'matches', measure);
    });
    expect([serialized, matched]).to.eql([0, 0]);
  });

  it('keeps the rules between two that the host respells, in a sheet from before install', () => {
    const keyframes = '@-webkit-keyframes a { to { opacity: 0 } } @keyframes a { to { opacity: 0 } }';
    const { window } = new JSDOM(`<style>${keyframes} circle { r: 2px } ${keyframes}</style><svg><circle/></svg>`);
    install(window);
    expect(window.document.querySelector('circle').getBBox().width).to.equal(4);
  });

  it('gives a line of a limited-quirks page no height of its own', () => {
    const doctype = '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Transitional//EN" "xhtml1-transitional.dtd">';
    const { window } = new JSDOM(`${doctype}<div><svg width="50" height="50"></svg></div>`);
    install(window, { page: true });
    expect(window.document.querySelector('div').offsetHeight).to.equal(50);
  });

  it('knows of the edits to a sheet from before install', () => {
    const { window } = new JSDOM('<style>circle { cx: 5px } circle { r: 2px }</style><svg><circle/></svg>');
    const [sheet] = window.document.styleSheets;
    sheet.deleteRule(1);
    sheet.insertRule('svg * { font-size: 3px }');
    install(window);
    const circle = window.document.querySelector('circle');
    circle.setAttribute('r', '1em');
    expect(circle.getBBox()).to.include({ x: 2, width: 6 });
  });

  for (const page of [false, true]) {
    it(`lets go of an element that is removed, ${page ? 'with' : 'without'} the page`, async () => {
      const { $, document, create, draw } = openPage({ page });
      draw('<rect id="e" width="1" height="1"/><g id="g"></g>', ':has(use) > :last-child { font-size: 2px }');
      const reference = (() => {
        const use = $('g').appendChild(create('use', { href: '#e' }));
        expect(use.getBoundingClientRect().width).to.equal($('svg').getBBox().width);
        use.remove();
        return new WeakRef(use);
      })();
      expect(await isCollected(reference)).to.equal(true);
      expect(document.querySelector('svg').getBBox().width).to.equal(1);
    });

    it(`lets go of the element that was styled last, ${page ? 'with' : 'without'} the page`, async () => {
      const group = openPage({ page }).draw('<g id="e"><rect width="1" height="1"></rect></g>');
      const reference = new WeakRef(group.firstChild);
      expect(group.getBBox().width).to.equal(1);
      group.firstChild.remove();
      expect(group.getBBox().width).to.equal(0);
      expect(await isCollected(reference)).to.equal(true);
    });

    it(`lets go of what leaves an out-of-flow box, ${page ? 'with' : 'without'} the page`, async () => {
      const { $, html } = openPage({ page });
      const box = html('<div id="e" style="position:absolute"><svg id="icon"></svg></div>');
      const reference = (() => {
        const icon = box.firstChild;
        icon.getBoundingClientRect();
        icon.replaceWith(icon.cloneNode());
        return new WeakRef(icon);
      })();
      expect($('icon').getBoundingClientRect().width).to.equal(300);
      expect(await isCollected(reference)).to.equal(true);
    });

    it(`lets go of a window that is closed, ${page ? 'with' : 'without'} the page`, async () => {
      const reference = (() => {
        const { window, document, html } = openPage({ page });
        html('<style>p { width: 5em }</style><p><svg><text id="e">Label</text></svg></p>');
        document.styleSheets[0].insertRule('text { font-size: 2em }');
        document.getElementById('e').getBoundingClientRect();
        window.close();
        return new WeakRef(window.HTMLElement);
      })();
      expect(await isCollected(reference)).to.equal(true);
    });
  }

  it('follows changes to what is used too often to be kept', () => {
    const { $, draw } = openPage();
    const level = (i) => `<g id="n${i + 1}">${`<use href="#n${i}"/>`.repeat(12)}</g>`;
    const last = '<rect id="last" width="1" height="1"/><use id="e" href="#last"/>';
    draw(
      `<defs><rect id="n0" width="1" height="1"/>${[0, 1, 2, 3].map(level).join('')}</defs><use href="#n4"/>${last}`,
      'a {}',
    );
    const widths = () => [$('svg'), $('e')].map((element) => element.getBBox().width);
    expect(widths()).to.eql([1, 1]);
    $('style').sheet.insertRule('#last { width: 3px }');
    expect(widths()).to.eql([3, 3]);
    $('n0').setAttribute('width', 5);
    expect(widths()).to.eql([5, 3]);
  });

  it('starts again after it has been left alone through many changes', async () => {
    const rect = openPage().draw('<rect id="e" width="1" height="1"/>');
    rect.getBBox();
    for (let i = 0; i < 500; i++) rect.setAttribute('width', i);
    await sleep(0);
    const widths = [7, 8].map((width) => (rect.setAttribute('width', width), rect.getBBox().width));
    expect(widths).to.eql([7, 8]);
  });
});
