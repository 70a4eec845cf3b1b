// Observers under the fake timers of jest and of vitest.
const runner = globalThis.vi ?? jest;
const realSetTimeout = setTimeout;
const realDelay = () => new Promise((resolve) => realSetTimeout(resolve, 50));

let box, widths, observer;

beforeEach(() => {
  runner.useFakeTimers();
  document.body.innerHTML = '<div style="width:10px"></div>';
  box = document.body.firstChild;
  widths = [];
  observer = new ResizeObserver(([entry]) => widths.push(entry.contentRect.width));
  observer.observe(box);
});

afterEach(() => {
  observer.disconnect();
  runner.useRealTimers();
});

test('advancing the timers delivers what has changed, with no await', () => {
  runner.advanceTimersByTime(16);
  box.style.width = '20px';
  expect(widths).toEqual([10]);
  runner.runAllTimers();
  expect(widths).toEqual([10, 20]);
});

test('a change that a timer makes is delivered by the same advance', async () => {
  setTimeout(() => (box.style.width = '30px'), 100);
  await runner.advanceTimersByTimeAsync(200);
  expect(widths).toEqual([10, 30]);
});

test('waiting delivers too, and no fake timer is set', async () => {
  expect(runner.getTimerCount()).toBe(0);
  await realDelay();
  expect(widths).toEqual([10]);
});

test('a delivery that is due survives the return to real timers', async () => {
  runner.useRealTimers();
  await realDelay();
  expect(widths).toEqual([10]);
});

test('a media query follows the window', () => {
  const listener = runner.fn();
  matchMedia('(max-width: 600px)').addEventListener('change', listener);
  window.innerWidth = 500;
  runner.advanceTimersByTime(16);
  expect(listener.mock.calls.map(([event]) => event.matches)).toEqual([true]);
});

test('an intersection follows a change', () => {
  const heard = [];
  const watcher = new IntersectionObserver(([entry]) => heard.push(entry.isIntersecting));
  watcher.observe(box);
  runner.runOnlyPendingTimers();
  box.style.marginTop = '5000px';
  runner.runOnlyPendingTimers();
  watcher.disconnect();
  expect(heard).toEqual([true, false]);
});
