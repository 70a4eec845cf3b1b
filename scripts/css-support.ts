// Writes lib/style/support-table.ts by asking Chromium what it parses, for each property that the cascade does not know.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Browser } from 'puppeteer-core';
import { PROPERTIES } from '../lib/style/properties.js';
import { SHORTHANDS } from '../lib/style/shorthands.js';

/** A value of each kind, by the sign that stands for it in the table. */
const KINDS = {
  '<length>': '1px',
  '<percentage>': '1%',
  '<number>': '1',
  '<angle>': '1deg',
  '<time>': '1s',
  '<color>': '#123',
  '<string>': '"liga"',
  '<image>': 'linear-gradient(red, red)',
  '<url>': 'url(#a)',
  '<name>': 'some-name',
  '<dashed-name>': '--some-name',
};

const FUNCTIONS = [
  ...'blur(0) brightness() contrast() drop-shadow(0_0) grayscale() hue-rotate() invert() opacity() saturate() sepia()'.split(
    ' ',
  ),
  ...'circle() ellipse() inset(0) polygon(0_0) path("M0_0") rect(0_0_0_0) xywh(0_0_0_0) ray(0deg)'.split(' '),
  ...'cubic-bezier(0,0,1,1) linear(0,1) steps(1) scroll() view()'.split(' '),
].map((sample) => sample.replaceAll('_', ' '));

/** Some components are valid only beside others. */
const CONTEXTS = ['*', '* 1px 1px', '1px 1px *', '0 0 / *', '* *', 'url(#a) *', '"liga" *', 'x *', '* center'];

/** Every word of every grammar, as candidates. */
function keywords(): string[] {
  const require = createRequire(import.meta.url);
  const { properties, types } = require('css-tree/definition-syntax-data') as Record<string, Record<string, string>>;
  const grammars = [...Object.values(properties), ...Object.values(types)].join(' ');
  return [
    ...new Set(
      grammars
        .replace(/<[^>]*>/g, ' ')
        .toLowerCase()
        .match(/-?[a-z][-a-z\d]*(?![-\w(])/g),
    ),
  ].sort();
}

/** Runs in the page. A word that is valid only as a colour or as any name is left out. */
function ask(known: string[], samples: string[][], words: string[], contexts: string[]): [string, string][] {
  const names = new Set<string>();
  for (const key in document.body.style as object) {
    names.add(key.replace(/^webkit/, 'Webkit').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`));
  }
  const properties = [...names].filter((name) => CSS.supports(name, 'inherit') && !known.includes(name)).sort();
  return properties.map((name) => {
    const usable = contexts.filter((context) => context === '*' || !CSS.supports(name, context.replaceAll('*', 'zz')));
    const kinds = samples
      .filter(([, sample]) => usable.some((context) => CSS.supports(name, context.replaceAll('*', sample))))
      .map(([kind]) => kind);
    const own = words.filter(
      (word) =>
        !kinds.includes('<name>') &&
        !CSS.supports('color', word) &&
        usable.some((context) => CSS.supports(name, context.replaceAll('*', word))),
    );
    return [name, [...kinds, ...own].join(' ')];
  });
}

const { launchChromium } = (await import(new URL('../spec/runners/chromium.js', import.meta.url).href)) as {
  launchChromium(): Promise<Browser>;
};
const browser = await launchChromium();
try {
  const known = [...Object.keys(PROPERTIES), ...Object.keys(SHORTHANDS)];
  const samples = [...Object.entries(KINDS), ...FUNCTIONS.map((sample) => [sample.replace(/\(.*/, '()'), sample])];
  const answers = await (await browser.newPage()).evaluate(ask, known, samples, keywords(), CONTEXTS);
  const groups = new Map<string, string[]>();
  for (const [name, components] of answers) groups.set(components, [...(groups.get(components) ?? []), name]);
  const lines = [...groups].map(([components, names]) => `${names.join(' ')}: ${components}`);
  writeFileSync(
    new URL('../lib/style/support-table.ts', import.meta.url),
    `// Written by \`npm run css-support\`, from ${await browser.version()}. Do not edit.\n\n` +
      '/** On each line are properties, and the components that their values may have. */\n' +
      `export const SUPPORT_TABLE = \`${lines.join('\n')}\`;\n`,
  );
} finally {
  await browser.close();
}
