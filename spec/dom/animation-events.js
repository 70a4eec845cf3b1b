import { expect } from 'chai';
import { loaded } from './files.js';
import { each, expectNear } from './page.js';

export default ({ window, document, $, create, draw }) =>
  describe('layout: animation events', () => {
    /** A step is a time to go to, a method of the animation, or `id.type`: an event to dispatch. */
    function take(step) {
      if (typeof step === 'number') return $('svg').setCurrentTime(step);
      const [id, type] = step.split('.');
      return type ? $(id).dispatchEvent(new window.Event(type, { bubbles: true })) : $('a')[step]();
    }

    /** Gives the events that are heard. */
    function play(attributes, steps, prepare = () => {}) {
      const animation = `<animate id="a" attributeName="x" from="10" to="30" dur="2" ${attributes}></animate>`;
      draw(`<g id="g"><rect id="e">${animation}</rect></g><rect id="other"></rect>`);
      $('svg').pauseAnimations();
      const events = [];
      return loaded($('svg'))
        .then(() => {
          take(0);
          for (const type of ['beginEvent', 'repeatEvent', 'endEvent']) {
            $('a').addEventListener(type, (event) => events.push(event));
          }
          prepare();
          return steps.reduce((done, step) => done.then(() => (take(step), loaded($('svg')))), Promise.resolve());
        })
        .then(() => events);
    }
    const namesOf = (events) => events.map(({ type }) => type.replace('Event', '')).join(' ');

    each(
      [
        ['begin an animation at its target', 'begin="click"', [1, 'e.click', 2], 20, 'begin'],
        ['count where they bubble', 'begin="g.click"', ['e.click', 1], 20, 'begin'],
        ['do not count elsewhere', 'begin="click"', ['other.click', 1], 0, ''],
        ['take an offset', 'begin="other.mouseover + 1s"', ['other.mouseover', 1.5], 15, 'begin'],
        ['end an animation', 'begin="1" end="mouseout" fill="freeze"', [1.5, 'e.mouseout', 2], 15, 'begin end'],
        ['cannot end one that has not begun', 'begin="1" end="mouseout"', ['e.mouseout', 2], 20, 'begin'],
        ['restart one', 'begin="click"', ['e.click', 1, 'e.click', 1.5], 15, 'begin end begin'],
        ['heed restart', 'begin="click" restart="never"', ['e.click', 3, 'e.click'], 0, 'begin end'],
        [
          'tell of beginElement and endElement',
          'begin="indefinite"',
          ['beginElement', 1, 'endElement'],
          0,
          'begin end',
        ],
        ['tell of a jump back into an interval', 'begin="1"', [2, 5, 2], 20, 'begin end begin'],
        ['say nothing of an interval that is jumped over', 'begin="1"', [5], 0, ''],
      ],
      (attributes, steps, x, heard) =>
        play(attributes, steps).then((events) =>
          expect([Math.round($('e').x.animVal.value), namesOf(events)]).to.eql([x, heard]),
        ),
    );

    it('do not count once their propagation is stopped', () =>
      play('begin="g.click"', ['e.click', 1], () =>
        $('e').addEventListener('click', (event) => event.stopPropagation()),
      ).then(() => expectNear($('e').x.animVal, 0)));

    it('reach the handlers, until those are null', () => {
      const heard = [];
      const listen = () => {
        $('a').onbegin = $('a').onend = (event) => heard.push(event);
        $('a').onbegin = null;
      };
      return play('begin="1"', [2, 4], listen).then(() => expect(namesOf(heard)).to.equal('end'));
    });

    it('count straight after the animation is made, from a button too', () => {
      draw('<rect id="e"></rect>');
      const button = document.body.appendChild(document.createElement('button'));
      button.id = 'go';
      const animation = $('e').appendChild(create('set', { attributeName: 'x', to: 7 }));
      animation.setAttribute('begin', 'go.click');
      button.click();
      return loaded($('e')).then((rect) => expectNear(rect.x.animVal, 7));
    });

    it('are TimeEvents, and one tells of a jump into a later iteration', () =>
      play('begin="1" repeatCount="5"', [2, 6]).then((events) => {
        expect(events.map(({ type, detail }) => `${type} ${detail}`)).to.eql(['beginEvent 0', 'repeatEvent 2']);
        expect([events[0] instanceof window.TimeEvent, events[0] instanceof window.Event, !!events[0].bubbles]).to.eql([
          true,
          true,
          false,
        ]);
      }));

    it('follow one another though no time passes', () =>
      play('begin="mouseover" end="mouseout"', ['e.mouseover', 'e.mouseout', 'e.mouseover', 1]).then((events) =>
        expect([Math.round($('e').x.animVal.value), namesOf(events)]).to.eql([20, 'begin end begin']),
      ));
  });
