import { PAGE } from '../dom/index.js';

/** A fresh window of a headless DOM, given the host's name and its module. */
export function openWindow(host, library) {
  if (host === 'linkedom') return library.parseHTML(PAGE);
  if (host === 'domino') return library.createWindow(PAGE);
  if (host !== 'happy-dom') return new library.JSDOM(PAGE, { runScripts: 'outside-only' }).window;
  const window = new library.Window({ width: 1024, height: 768 });
  window.document.write(PAGE);
  return window;
}
