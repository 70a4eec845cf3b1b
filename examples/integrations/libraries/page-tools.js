/** What each page's `run` is handed. It is sent to the page as text, so it uses nothing outside itself. */
export function createTools() {
  const host = document.getElementById('host');
  const one = (selector) => document.querySelector(selector);
  const delay = (time) => new Promise((resolve) => setTimeout(resolve, time));

  /** The name and the rectangle of every element. */
  function boxes() {
    return Array.from(document.body.querySelectorAll('*'), (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return [element.localName, x, y, width, height];
    });
  }

  /** Waits until nothing has moved for longer than libraries debounce. */
  async function settle() {
    for (let before, now = String(boxes()); now !== before; now = String(boxes())) {
      before = now;
      for (let i = 0; i < 8; i++) await delay(40);
    }
  }

  /** Fires at whatever lies under the point, as a real mouse does. */
  function point(actions, clientX, clientY, buttons = 0) {
    const target = document.elementFromPoint(clientX, clientY);
    const init = { cancelable: true, view: window, clientX, clientY, buttons, pointerType: 'mouse', isPrimary: true };
    for (const action of actions) {
      const bubbles = action !== 'enter';
      target.dispatchEvent(new PointerEvent(`pointer${action}`, { ...init, bubbles }));
      target.dispatchEvent(new MouseEvent(`mouse${action}`, { ...init, bubbles }));
    }
  }

  async function hover(x, y) {
    point(['over', 'enter', 'move'], x, y);
    await settle();
  }

  /** From the middle of the element. */
  async function drag(selector, dx, dy) {
    const { left, right, top, bottom } = one(selector).getBoundingClientRect();
    const [x, y] = [Math.round((left + right) / 2), Math.round((top + bottom) / 2)];
    point(['over', 'move'], x, y);
    point(['down'], x, y, 1);
    for (const part of [0.5, 1]) {
      point(['move'], x + part * dx, y + part * dy, 1);
      await delay(40);
    }
    point(['up'], x + dx, y + dy);
    await settle();
  }

  async function resize(width) {
    host.parentNode.style.width = `${width}px`;
    await settle();
  }

  const rows = [
    { name: 'North America', sales: 12400, costs: 7100 },
    { name: 'Western Europe', sales: 15900, costs: 9400 },
    { name: 'South East Asia', sales: 9800, costs: 5200 },
  ];
  return { host, one, boxes, settle, hover, drag, resize, rows };
}
