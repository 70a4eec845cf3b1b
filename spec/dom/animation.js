import { expect } from 'chai';
import { each, expectError, expectNear } from './page.js';

export default ({ window, $, draw }) =>
  describe('layout: animation', () => {
    const rect = (children) =>
      `<rect id="e" x="77" width="10" height="10" transform="translate(1,2)">${children}</rect>`;
    const animate = (attributes, id = 'a') => `<animate id="${id}" attributeName="x" ${attributes}></animate>`;
    const RAMP = 'from="0" to="40" dur="4"';

    function at(time, read = () => $('e').x.animVal.value) {
      // Chromium resolves a percentage in an animation only once it has laid the page out.
      $('svg').getBoundingClientRect();
      $('svg').pauseAnimations();
      $('svg').setCurrentTime(time);
      return read($('e'));
    }

    /** `samples` maps times to the values of x. */
    function expectSamples(children, samples) {
      draw(rect(children));
      const times = Object.keys(samples).sort((a, b) => a - b);
      expectNear(
        times.map((time) => at(+time)),
        times.map((time) => samples[time]),
        0.05,
      );
    }
    const expectOne = (attributes, samples) => expectSamples(animate(attributes), samples);

    describe('values', () => {
      each(
        [
          ['from and to', RAMP, { 1: 10, 5: 77 }],
          ['to alone starts from the base value', 'to="37" dur="4"', { 1: 67 }],
          ['by alone adds to the base value', 'by="40" dur="4"', { 1: 87 }],
          ['a list with keyTimes', 'values="0;10;100;" keyTimes="0;.5;1" dur="4"', { 1: 5, 3: 55 }],
          ['discrete', 'values="1;2;3" calcMode="discrete" dur="3"', { 0.9: 1, 2.5: 3 }],
          ['paced', 'values="0;10;100" calcMode="paced" dur="4"', { 1: 25 }],
          ['spline', 'values="0;100" keyTimes="0;1" calcMode="spline" keySplines=".4 0 .2 1" dur="4"', { 1: 23.66 }],
          ['additive and cumulative', `${RAMP} additive="sum" accumulate="sum" repeatCount="2"`, { 5: 127 }],
          ['in mixed units', 'from="1in" to="25%" dur="4"', { 1: 97 }],
          ['have no effect when one is malformed', 'values="0;oops;40" dur="4"', { 1: 77 }],
          ['have no effect when keyTimes does not fit', 'values="0;40" keyTimes="0;.5;1" dur="4"', { 1: 77 }],
        ],
        expectOne,
      );
    });

    describe('timing', () => {
      each(
        [
          ['clock values', 'from="0" to="40" dur="00:04" begin="1500ms"', { 1: 77, 2: 5 }],
          ['freeze', `${RAMP} fill="freeze" repeatCount="1.5"`, { 5: 10, 9: 20 }],
          ['an end', `${RAMP} end="1" fill="freeze"`, { 3: 10 }],
          ['repeatDur', `${RAMP} repeatDur="6"`, { 5: 10, 7: 77 }],
          ['indefinite repeats', `${RAMP} repeatCount="indefinite"`, { 4001: 10 }],
          ['a negative begin', `${RAMP} begin="-1"`, { 0: 10 }],
          ['a list of begins restarts it', `${RAMP} begin="0;2;10"`, { 3: 10, 7: 77, 12: 20 }],
          ['no restart while active', `${RAMP} begin="0;2" restart="whenNotActive"`, { 3: 30 }],
          ['max', `${RAMP} max="1" fill="freeze"`, { 3: 10 }],
          ['its own end starts it again', `${RAMP} begin="0;a.end+1"`, { 4.5: 77, 102: 20 }],
          ['an event never comes', `${RAMP} begin="click"`, { 1: 77 }],
        ],
        expectOne,
      );

      each(
        [
          [
            'two start each other',
            animate(`${RAMP} begin="0;b.end"`) + animate('from="100" to="140" dur="4" begin="a.end"', 'b'),
            { 5: 110, 10: 20 },
          ],
          [
            'a circle with no start has no effect',
            animate(`${RAMP} begin="b.begin"`) + animate(`${RAMP} begin="a.begin"`, 'b'),
            { 1: 77 },
          ],
          [
            'the later one is on top',
            animate(`${RAMP} begin="1"`) + animate('from="100" to="140" dur="4"', 'b'),
            { 0.5: 105, 2: 10 },
          ],
          ['set', '<set attributeName="x" to="5" begin="1" dur="1"></set>', { 1.5: 5, 2: 77 }],
        ],
        expectSamples,
      );
    });

    describe('moves the CTM', () => {
      const transform = (attributes) =>
        `<animateTransform attributeName="transform" dur="4" ${attributes}></animateTransform>`;
      const motion = (attributes, child = '') => `<animateMotion dur="4" ${attributes}>${child}</animateMotion>`;
      each(
        [
          ['by a transform that replaces', transform('type="scale" from="1" to="5"'), [3, 0, 0, 3, 0, 0]],
          [
            'by a transform that is added',
            transform('type="rotate" from="0" to="180" additive="sum"'),
            [0, 1, -1, 0, 1, 2],
          ],
          ['along a path, turning', motion('path="M0 0h10v30" rotate="auto"'), [0, 1, -1, 0, 8, 11]],
          ['along an mpath', motion('', '<mpath href="#track"></mpath>'), [1, 0, 0, 1, 1, 52]],
          ['through values', motion('values="0,0;10,0;10,30"'), [1, 0, 0, 1, 11, 12]],
          [
            'by keyPoints',
            motion('path="M0 0h100" keyPoints="1;.2;0" keyTimes="0;.5;1" calcMode="linear"'),
            [1, 0, 0, 1, 21, 2],
          ],
        ],
        (child, matrix) => {
          draw(`${rect(child)}<path id="track" d="M0 0v100"/>`);
          expectNear(
            at(2, (element) => element.getCTM()),
            matrix,
          );
        },
      );
    });

    describe('animates', () => {
      const on = (tag, attributes, name, values) =>
        `<${tag} id="e" ${attributes}><animate attributeName="${name}" dur="4" ${values}></animate></${tag}>`;
      const fillOf = (e) => window.getComputedStyle(e).getPropertyValue('fill').match(/\d+/g).map(Number);
      each(
        [
          ['points', on('polygon', 'points="0 0"', 'points', 'to="4 8"'), (e) => e.animatedPoints, [1, 2]],
          [
            'a viewBox',
            on('symbol', '', 'viewBox', 'from="0 0 4 4" to="4 4 8 8"'),
            (e) => e.viewBox.animVal,
            [1, 1, 5, 5],
          ],
          [
            'path data, relative or not',
            on('path', '', 'd', 'from="M0 0L10 10" to="m4 4l50 50"'),
            (e) => e.getBBox(),
            [1, 1, 20, 20],
          ],
          ['a list of lengths', on('text', '', 'x', 'from="0 1in" to="4 0"'), (e) => e.x.animVal, [1, 72]],
          ['a pair', on('feGaussianBlur', '', 'stdDeviation', 'from="1" to="5 9"'), (e) => e.stdDeviationY.animVal, 3],
          ['an angle', on('marker', '', 'orient', 'from="0" to="100grad"'), (e) => e.orientAngle.animVal, 22.5],
          [
            'a keyword',
            on('clipPath', '', 'clipPathUnits', 'values="objectBoundingBox;userSpaceOnUse"'),
            (e) => e.clipPathUnits.animVal,
            2,
          ],
          [
            'from an initial value',
            on('linearGradient', '', 'x2', 'to="0%"'),
            (e) => e.x2.animVal.valueInSpecifiedUnits,
            75,
          ],
          ['a font size', on('circle', 'r="1em"', 'font-size', 'from="4" to="8"'), (e) => e.getBBox().width, 10],
          ['a color', on('rect', '', 'fill', 'from="red" to="blue"'), fillOf, [191, 0, 64]],
          ['a target named by href', rect('') + animate(`href="#e" ${RAMP}`), (e) => e.getBBox().x, 10],
        ],
        (markup, read, expected) => {
          draw(markup);
          expectNear(at(1, read), expected);
        },
      );
    });

    it('leaves baseVal and the attribute alone', () => {
      draw(rect(animate(RAMP)));
      expect([at(1), $('e').x.baseVal.value, $('e').getAttribute('x')]).to.eql([10, 77, '77']);
    });

    it('begins and ends by script', () => {
      draw(rect(animate(`${RAMP} begin="indefinite" fill="freeze"`)));
      at(1);
      $('a').beginElementAt(0.5);
      const running = at(2);
      $('a').endElementAt(1);
      expectNear([running, at(2.5), at(9)], [5, 10, 15]);
    });

    it('reports its target and its times', () => {
      draw(rect(animate(`${RAMP} begin="1"`) + animate('to="1"', 'b')));
      at(2);
      const a = $('a');
      expect([a.targetElement.id, a.getStartTime(), a.getCurrentTime(), a.getSimpleDuration()]).to.eql(['e', 1, 2, 4]);
      expectError(() => $('b').getSimpleDuration(), 'NotSupportedError');
      at(9);
      expectError(() => a.getStartTime(), 'InvalidStateError');
    });

    it('has a clock that can be paused', () => {
      draw('');
      const states = [$('svg').animationsPaused(), at(3, () => $('svg').animationsPaused()), $('svg').getCurrentTime()];
      $('svg').unpauseAnimations();
      expect([...states, $('svg').animationsPaused()]).to.eql([false, true, 3, false]);
    });

    it('has a clock that stands still by itself', (done) => {
      draw(rect(animate(RAMP)));
      setTimeout(() => done($('svg').getCurrentTime() === 0 ? undefined : new Error('the clock ran')), 100);
    });
  });
