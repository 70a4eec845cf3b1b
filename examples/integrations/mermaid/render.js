// Renders mermaid diagrams to the text of SVG files, with no browser.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { runInContext } from 'node:vm';
import { JSDOM } from 'jsdom';
import { install } from 'svg-dom-polyfill';

export const SCRIPT = createRequire(import.meta.url).resolve('mermaid/dist/mermaid.min.js');
// Arial has built-in metrics, and most viewers have it.
export const CONFIG = { startOnLoad: false, fontFamily: 'Arial' };

const dom = new JSDOM('<!doctype html>', { runScripts: 'outside-only' });
const { window } = dom;
install(window, { page: true });
runInContext(readFileSync(SCRIPT, 'utf8'), dom.getInternalVMContext());
export const { mermaid } = window;
mermaid.initialize(CONFIG);

export async function render(source) {
  const { svg } = await mermaid.render('diagram', source);
  // mermaid gives HTML, and a file of its own must be XML.
  const root = JSDOM.fragment(svg).firstChild;
  // jsdom would write these twice, which is not well-formed.
  for (const label of root.querySelectorAll('[xmlns]')) label.removeAttribute('xmlns');
  return new window.XMLSerializer().serializeToString(root);
}
