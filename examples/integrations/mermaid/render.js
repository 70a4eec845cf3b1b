// node mermaid/render.js [diagram.mmd [diagram.svg]]
// Renders a mermaid diagram to an SVG file, with no browser.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { windowWith } from '../shared/window-with.js';

const [input = new URL('diagram.mmd', import.meta.url), output = 'out/diagram.svg'] = process.argv.slice(2);

const window = windowWith('mermaid/dist/mermaid.min.js');
// Arial has built-in metrics, and most viewers have it.
window.mermaid.initialize({ startOnLoad: false, fontFamily: 'Arial' });
const { svg } = await window.mermaid.render('diagram', readFileSync(input, 'utf8'));

// mermaid gives HTML, and a file of its own must be XML.
window.document.body.innerHTML = svg;
mkdirSync(dirname(output), { recursive: true });
writeFileSync(output, new window.XMLSerializer().serializeToString(window.document.querySelector('svg')));
window.close();
console.log(`Wrote ${output}`);
