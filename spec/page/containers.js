import { expect } from 'chai';
import { each } from '../dom/page.js';

export default ({ $, html }) =>
  describe('container queries', () => {
    const inContainers = (css) =>
      html(`<style>#outer { container: card / size; width: 500px; height: 80px } #inner { container-type: inline-size; width: 50% }
        #e { height: 1px } ${css}</style><div id="outer"><div id="inner"><div id="e"></div></div></div>`);

    each(
      [
        ['ask the nearest container', '@container (width < 300px) { #e { height: 9px } }', 9],
        ['ask a container by its name', '@container card (max-width: 300px) { #e { height: 9px } }', 1],
        ['pass over one that does not contain the height', '@container (height = 80px) { #e { height: 9px } }', 9],
        ['give container units', '#e { height: calc(10cqw + 10cqh) }', 33],
      ],
      (css, expected) => expect(inContainers(css).offsetHeight).to.equal(expected),
    );

    it('follow a change of size, and move what comes after', () => {
      inContainers('@container (width > 300px) { #e { height: 9px } }');
      expect($('inner').offsetHeight).to.equal(1);
      $('outer').style.width = '700px';
      expect($('inner').offsetHeight).to.equal(9);
    });
  });
