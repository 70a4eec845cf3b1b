// The default styles that bear on sizes, with the values that Chromium computes.
// https://html.spec.whatwg.org/multipage/rendering.html and https://svgwg.org/svg2-draft/styling.html#UAStyleSheet
// Every element is matched against these, so each selector ends in a tag or an attribute.

/** Each of the tags, within the same selector. */
const each = (tags: string, selector: (tag: string) => string): string => tags.split(' ').map(selector).join();

const inputs = (types: string): string => each(types, (type) => `input[type=${type} i]`);

const FLOW = `
area, base, basefont, datalist, head, link, meta, noembed, noframes, param, rp, script, style, template, title {
  display: none }
html, body, details, dialog, fieldset, frame, frameset, optgroup, option { display: block }
address, article, aside, blockquote, center, dd, dir, div, dl, dt, figcaption, figure, footer, form, h1, h2, h3, h4, h5,
h6, header, hgroup, hr, legend, listing, main, menu, nav, ol, p, plaintext, pre, search, section, summary, ul, xmp {
  display: block; unicode-bidi: isolate }
slot { display: contents }
dir, dl, listing, menu, ol, p, plaintext, pre, ul, xmp { margin: 1em 0 }
blockquote, figure { margin: 1em 40px }
center { text-align: -webkit-center }
hr { margin: 0.5em auto; border: 1px inset; color: gray; overflow: hidden }
h1, h2, h3, h4, h5, h6 { font-weight: bold }
h1 { font-size: 2em; margin: 0.67em 0 }
h2 { font-size: 1.5em; margin: 0.83em 0 }
h3 { font-size: 1.17em; margin: 1em 0 }
h4 { margin: 1.33em 0 }
h5 { font-size: 0.83em; margin: 1.67em 0 }
h6 { font-size: 0.67em; margin: 2.33em 0 }`;

const PHRASING = `
a[href] { color: #00e }
mark { color: marktext }
b, strong { font-weight: bolder }
address, cite, dfn, em, i, var { font-style: italic }
code, kbd, listing, plaintext, pre, samp, tt, xmp { font-family: monospace }
listing, plaintext, pre, xmp { white-space: pre }
nobr { white-space: nowrap }
big { font-size: larger }
small, sub, sup { font-size: smaller }
sub { vertical-align: sub }
sup { vertical-align: super }
q::before { content: open-quote }
q::after { content: close-quote }
bdi { unicode-bidi: plaintext }
output { unicode-bidi: isolate }
bdo { unicode-bidi: isolate-override }
marquee { display: inline-block; width: -webkit-fill-available; white-space: nowrap; overflow: hidden }`;

const IN_LIST = ':is(dir, menu, ol, ul)';

const LISTS = `
li { display: list-item; unicode-bidi: isolate }
dd { margin-inline-start: 40px }
dir, menu, ol, ul { padding-inline-start: 40px; list-style-type: disc }
ol { list-style-type: decimal }
${each('dir menu ol ul', (tag) => `${IN_LIST} ${tag}`)} { margin-top: 0; margin-bottom: 0 }
${each('dir menu ul', (tag) => `${IN_LIST} ${tag}`)} { list-style-type: circle }
${each('dir menu ul', (tag) => `${IN_LIST} ${IN_LIST} ${tag}`)} { list-style-type: square }`;

const DECORATED_TABLE = 'table:is([cellpadding], [border], [rules])';

/** html-hints.ts turns a table's attributes into the variables. */
const TABLES = `
table { display: table; box-sizing: border-box; border-collapse: separate; border-spacing: 2px; text-indent: 0 }
caption { display: table-caption; text-align: -webkit-center }
colgroup { display: table-column-group }
col { display: table-column }
thead { display: table-header-group }
tbody { display: table-row-group }
tfoot { display: table-footer-group }
tr { display: table-row }
td, th { display: table-cell; padding: 1px }
th { font-weight: bold; text-align: -internal-center }
tr, td, th { vertical-align: inherit }
caption, col, colgroup, table, tbody, td, tfoot, th, thead, tr { unicode-bidi: isolate }
thead, tbody, tfoot, table > tr { vertical-align: middle }
${each('td th', (tag) => `${DECORATED_TABLE} > tr > ${tag}, ${DECORATED_TABLE} > * > tr > ${tag}`)} {
  padding: var(--ua-cell-padding); border-width: var(--ua-cell-border-width); border-style: var(--ua-cell-border-style) }
${each('thead tbody tfoot', (tag) => `table[rules=groups i] > ${tag}`)} { border-block: 1px solid }
table[rules=groups i] > colgroup { border-inline: 1px solid }`;

const EMBEDDED = `
canvas, embed, iframe, img, object, video { overflow: clip }
iframe { border: 2px inset }
audio { width: 300px; height: 54px }
audio:not([controls]) { display: none !important }`;

const DATE_INPUTS = 'date datetime-local month time week';

const CONTROLS = `
button, input, select, textarea {
  display: inline-block; appearance: auto; font: 13.333333px Arial; text-align: start; text-indent: 0;
  color: fieldtext; text-transform: none; letter-spacing: normal; word-spacing: normal }
input { padding: 1px 2px; border: 2px inset }
input:not([type=range i], [type=checkbox i], [type=radio i]) { overflow: clip !important }
${inputs('hidden')} { display: none !important }
${inputs('search')} { box-sizing: border-box }
${inputs(DATE_INPUTS)} { padding: 0; padding-inline-start: 1px; font-family: monospace }
button, ${inputs('button reset submit')} {
  box-sizing: border-box; padding: 1px 6px; border: 2px outset; text-align: center }
${inputs('button file reset submit')} { white-space: pre }
${inputs('checkbox file hidden image radio range')} { padding: 0; border: none }
${inputs('file hidden image')} { appearance: none }
${inputs('checkbox')} { box-sizing: border-box; margin: 3px 3px 3px 4px }
${inputs('radio')} { box-sizing: border-box; margin: 3px 3px 0 5px }
${inputs('range')} { margin: 2px }
${inputs('color')} { box-sizing: border-box; width: 50px; height: 27px; border: 1px solid }
textarea {
  padding: 2px; border: 1px solid; font-family: monospace; white-space: pre-wrap; overflow-wrap: break-word;
  overflow: auto }
select { box-sizing: border-box; border: 1px solid; white-space: pre; overflow: clip }
select:is([multiple], [size]):not([size="1"], [size="0"]:not([multiple])) {
  white-space: nowrap; overflow: hidden scroll; vertical-align: text-bottom }
optgroup { font-weight: bolder }
option { min-height: 1.2em; padding: 0 2px 1px; font-weight: normal; white-space: nowrap }
meter, progress {
  display: inline-block; appearance: auto; box-sizing: border-box; height: 1em; vertical-align: -0.2em }
meter { width: 5em }
progress { width: 10em }
fieldset { min-width: min-content; margin: 0 2px; padding: 0.35em 0.75em 0.625em; border: 2px groove }
legend { padding: 0 2px }`;

/** The pseudo-elements of an `input` that bear on its size. */
export const INPUT_PARTS = [
  'file-selector-button',
  '-webkit-slider-runnable-track',
  '-webkit-slider-thumb',
  '-webkit-datetime-edit',
  '-webkit-datetime-edit-fields-wrapper',
  '-webkit-datetime-edit-year-field',
  '-webkit-datetime-edit-hour-field',
  '-webkit-calendar-picker-indicator',
] as const;

export type InputPart = (typeof INPUT_PARTS)[number];

const part = (types: string, name: InputPart): string => each(types, (type) => `${inputs(type)}::${name}`);

const PARTS = `
${part('file', 'file-selector-button')} {
  appearance: auto; box-sizing: border-box; padding: 1px 6px; border: 2px outset; font-family: Arial; line-height: normal }
${part('range', '-webkit-slider-thumb')} { appearance: auto; box-sizing: border-box }
${part('range', '-webkit-slider-runnable-track')} { box-sizing: border-box }
${part(DATE_INPUTS, '-webkit-datetime-edit-fields-wrapper')} { padding: 1px 0 }
${part(DATE_INPUTS, '-webkit-datetime-edit-year-field')}, ${part('time', '-webkit-datetime-edit-hour-field')} { padding: 1px }
${part(DATE_INPUTS, '-webkit-calendar-picker-indicator')} { width: 1em; height: 1em; padding: 2px }
${part('time', '-webkit-calendar-picker-indicator')} { width: 1.05em; height: 1.05em; padding: 3px; margin-left: 8px }`;

const INTERACTIVE = `
details > summary:first-of-type {
  display: list-item; counter-increment: list-item 0; list-style: disclosure-closed inside }
details[open] > summary:first-of-type { list-style-type: disclosure-open }
dialog, [popover] { width: fit-content; height: fit-content; margin: auto; border: solid }
dialog { position: absolute; left: 0; right: 0; padding: 1em }
dialog:not([open]) { display: none }
[popover] { position: fixed; inset: 0; padding: 0.25em; overflow: auto }
[popover]:not(:popover-open, dialog[open]) { display: none }`;

export const HTML_STYLES = FLOW + PHRASING + LISTS + TABLES + EMBEDDED + CONTROLS + PARTS + INTERACTIVE;

/** Without the page, the body has no margin, so that a document's first svg sits at the origin. */
export const PAGE_STYLES = 'body { margin: 8px }';

const WITH_MARGINS = 'blockquote dir dl h1 h2 h3 h4 h5 h6 listing menu ol p plaintext pre ul xmp';

/** https://quirks.spec.whatwg.org/ and https://html.spec.whatwg.org/multipage/rendering.html#margin-collapsing-quirks */
export const QUIRKS_STYLES = `
table {
  font-size: medium; font-style: normal; font-weight: normal; line-height: normal; white-space: normal;
  text-align: start }
form { margin-bottom: 1em }
li { list-style-position: inside }
dir, menu, ol, ul { list-style-position: outside }
${IN_LIST} li { list-style-position: inherit }
input:not([type=image i]), textarea { box-sizing: border-box }
img[align=left i] { margin-right: 3px }
img[align=right i] { margin-left: 3px }
${each(WITH_MARGINS, (tag) => `:is(body, td, th) > ${tag}:first-child`)} { margin-top: 0 }
${each(WITH_MARGINS, (tag) => `:is(td, th) > ${tag}:last-child`)} { margin-bottom: 0 }`;

export const SVG_STYLES = `
foreignObject, image, marker, pattern, svg, symbol { overflow: hidden }
foreignObject, text { display: block }
text { white-space: nowrap }`;
