// One page is measured as it is changed at random. Its twin gets the same changes, and is measured only at the end.
import { expect } from 'chai';
import fc from 'fast-check';
import { install } from 'svg-dom-polyfill';
import { numbersOf } from '../dom/page.js';
import { applyChange, buildPage, change, elementsOf, sheet } from './changes.js';

const METHODS = ['getBBox', 'getScreenCTM', 'getBoundingClientRect', 'getTotalLength', 'getComputedTextLength'];

function answersOf([id, element]) {
  const answers = METHODS.flatMap((name) => (element[name] ? numbersOf(element[name]() ?? []) : []));
  return `${id}: ${answers.map((number) => +number?.toPrecision(9))}`;
}

/** What is measured between two changes: nothing, one element or all; and whether the observers are delivered first. */
const step = fc.tuple(change, fc.integer({ min: -30, max: 60 }), fc.boolean());

export function defineStalenessSpecs(openWindow, { seed = 1, numRuns = 120 } = {}) {
  async function play(page, css, shadowCss, steps, isMeasured) {
    const window = openWindow();
    // linkedom's windows share their size.
    window.innerWidth = 1024;
    const restore = install(window, { page });
    try {
      const parts = buildPage(window, css, shadowCss);
      const elements = elementsOf(parts);
      if (isMeasured) elements.forEach(answersOf);
      for (const [change, measured, waits] of steps) {
        applyChange(parts, change, page);
        if (waits) await null;
        if (isMeasured && measured >= 0) {
          (measured < elements.length ? [elements[measured]] : elements).forEach(answersOf);
        }
      }
      return (isMeasured ? elements : elements.toReversed()).map(answersOf).sort();
    } finally {
      restore();
      window.close?.();
    }
  }

  describe('no answer is stale', () => {
    for (const page of [false, true]) {
      it(`after random changes, ${page ? 'with' : 'without'} the page`, async function () {
        this.timeout(0);
        const steps = fc.array(step, { minLength: 1, maxLength: 14, size: 'max' });
        const property = fc.asyncProperty(sheet, sheet, steps, async (...values) => {
          const [kept, fresh] = [await play(page, ...values, true), await play(page, ...values, false)];
          const differ = (answer, i) => kept[i] !== fresh[i];
          expect(kept.filter(differ).join('\n')).to.equal(fresh.filter(differ).join('\n'));
        });
        await fc.assert(property, { seed, numRuns, includeErrorInReport: true });
      });
    }
  });
}
