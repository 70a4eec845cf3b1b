import { expect } from 'chai';
import { loaded } from '../dom/files.js';
import { openPage } from '../open.js';

describe('timing events, with a clock that never runs,', () => {
  function listenTo(markup) {
    const page = openPage();
    const heard = [];
    const animation = page.draw(`<rect>${markup}</rect>`);
    for (const type of ['beginEvent', 'endEvent']) animation.addEventListener(type, () => heard.push(type));
    return { ...page, animation, heard };
  }

  it('tell of an animation that begins as it is inserted, in a later task', async () => {
    const { animation, heard } = listenTo('<set id="e" attributeName="x" to="1"/>');
    expect(heard).to.eql([]);
    await loaded(animation);
    expect(heard).to.eql(['beginEvent']);
  });

  it('tell of each time at which the clock stood within one task', async () => {
    const { $, animation, heard } = listenTo('<set id="e" attributeName="x" to="1" begin="1" dur="1"/>');
    for (const time of [1.5, 3]) $('svg').setCurrentTime(time);
    await loaded(animation);
    expect(heard).to.eql(['beginEvent', 'endEvent']);
  });

  it('tell of an animation that is begun and ended at once', async () => {
    const { animation, heard } = listenTo('<set id="e" attributeName="x" to="1" begin="indefinite"/>');
    animation.beginElement();
    animation.endElement();
    await loaded(animation);
    expect(heard).to.eql(['beginEvent', 'endEvent']);
  });
});
