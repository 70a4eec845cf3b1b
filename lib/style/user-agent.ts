// The default styles that bear on sizes. The body's margin is left out, so that a page's first svg sits at the origin.
// https://html.spec.whatwg.org/multipage/rendering.html and https://svgwg.org/svg2-draft/styling.html#UAStyleSheet

const heading = (size: number, margin: number): string => `font-size:${size}em; font-weight:bold; margin:${margin}em 0`;

const HTML: Record<string, string> = {
  'html body div p h1 h2 h3 h4 h5 h6 ul ol dl dt dd pre hr blockquote center figure figcaption address':
    'display:block',
  'main section article aside header footer nav form fieldset details summary': 'display:block',
  'head style script title meta link template': 'display:none',
  slot: 'display:contents',
  li: 'display:list-item',
  table: 'display:table',
  'tbody thead tfoot': 'display:table-row-group',
  tr: 'display:table-row',
  'td th': 'display:table-cell; padding:1px',
  button: 'display:inline-block; box-sizing:border-box; font:13.3333px Arial; padding:1px 6px; border:2px outset',
  'p dl pre ul ol': 'margin:1em 0',
  'blockquote figure': 'margin:1em 40px',
  dd: 'margin-left:40px',
  'ul ol': 'padding-left:40px',
  hr: 'margin:0.5em auto; border:1px inset',
  h1: heading(2, 0.67),
  h2: heading(1.5, 0.83),
  h3: heading(1.17, 1),
  h4: heading(1, 1.33),
  h5: heading(0.83, 1.67),
  h6: heading(0.67, 2.33),
  'b strong th': 'font-weight:bolder',
  'i em cite dfn var address': 'font-style:italic',
  'code kbd samp tt pre': 'font-family:monospace',
  pre: 'white-space:pre',
  nobr: 'white-space:nowrap',
  'center th': 'text-align:center',
  'small sub sup': 'font-size:smaller',
  big: 'font-size:larger',
  sub: 'vertical-align:sub',
  sup: 'vertical-align:super',
};

const SVG: Record<string, string> = {
  'svg symbol image marker pattern foreignObject': 'overflow:hidden',
  'text foreignObject': 'display:block',
  text: 'white-space:nowrap',
};

const sheetOf = (styles: Record<string, string>): string =>
  Object.entries(styles)
    .map(([tags, text]) => `${tags.replaceAll(' ', ',')}{${text}}`)
    .join('');

export const HTML_STYLES = `${sheetOf(HTML)} [hidden]{display:none}`;
export const QUIRKS_STYLES = '';
export const PAGE_STYLES = 'body{margin:8px}';
export const SVG_STYLES = sheetOf(SVG);
