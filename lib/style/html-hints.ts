// What the attributes of HTML elements declare. https://html.spec.whatwg.org/multipage/rendering.html
import { parseHtmlDimension, parseHtmlInteger } from '../syntax/html-numbers.js';
import { table } from '../syntax/syntax.js';

type Written = (name: string) => string | null;

/** Gives declarations, each with its semicolon. */
type Hint = (written: Written) => string;

function declare(properties: string, value: string | null | undefined): string {
  return value ? properties.replace(/\S+/g, (property) => `${property}:${value};`) : '';
}

const countIn = (text: string | null): number | null => parseHtmlInteger(text, 0);

function dimension(attribute: string, properties = attribute, { zero = true } = {}): Hint {
  return (written) => {
    const length = parseHtmlDimension(written(attribute));
    return declare(properties, length && (length.value || zero) ? length.value + length.unit : null);
  };
}

function pixels(attribute: string, properties: string): Hint {
  return (written) => declare(properties, countIn(written(attribute))?.toString().concat('px'));
}

/** The declarations for each keyword, in any case. */
function keywords(attribute: string, declarations: Record<string, string>): Hint {
  const known = table(declarations);
  return (written) => known[written(attribute)?.toLowerCase() ?? '']?.concat(';') ?? '';
}

/** The attribute's word is the property's value, which the property then judges. */
function word(attribute: string, property: string): Hint {
  return (written) => declare(property, /^[\w-]+$/.exec(written(attribute)?.trim() ?? '')?.[0]);
}

const flag =
  (attribute: string, declarations: string): Hint =>
  (written) =>
    written(attribute) === null ? '' : `${declarations};`;

const SIZE = [dimension('width'), dimension('height')];
const SPACE = [dimension('hspace', 'margin-left margin-right'), dimension('vspace', 'margin-top margin-bottom')];

const aspectRatio: Hint = (written) => {
  const [width, height] = ['width', 'height'].map((name) => parseHtmlDimension(written(name)));
  return width?.unit === 'px' && height?.unit === 'px' ? `aspect-ratio:auto ${width.value}/${height.value};` : '';
};

const imageBorder: Hint = (written) =>
  written('border') === null ? '' : `border:${countIn(written('border')) ?? 0}px solid;`;

const imageAlign = keywords('align', {
  left: 'float:left;vertical-align:top',
  right: 'float:right;vertical-align:top',
  top: 'vertical-align:top',
  texttop: 'vertical-align:text-top',
  middle: 'vertical-align:-webkit-baseline-middle',
  center: 'vertical-align:middle',
  abscenter: 'vertical-align:middle',
  absmiddle: 'vertical-align:middle',
  bottom: 'vertical-align:baseline',
  absbottom: 'vertical-align:bottom',
});

const EMBEDDED = [...SIZE, ...SPACE, imageAlign];
const IMAGE = [...EMBEDDED, imageBorder, aspectRatio];

const textAlign = word('align', 'text-align');

const blockAlign = keywords('align', {
  left: 'text-align:-webkit-left',
  right: 'text-align:-webkit-right',
  center: 'text-align:-webkit-center',
  middle: 'text-align:-webkit-center',
  justify: 'text-align:justify',
});

const TABLE_PART = [blockAlign, word('valign', 'vertical-align')];
const NONZERO_SIZE = ['width', 'height'].map((name) => dimension(name, name, { zero: false }));

const RULES = table({ none: '0', groups: '0', rows: '1px 0', cols: '0 1px', all: '1px' });

const FRAMES = table({
  void: 'hidden',
  above: 'solid hidden hidden',
  below: 'hidden hidden solid',
  hsides: 'solid hidden',
  vsides: 'hidden solid',
  lhs: 'hidden hidden hidden solid',
  rhs: 'hidden solid hidden hidden',
  box: 'solid',
  border: 'solid',
});

/** The variables are for the cells, which read them in user-agent.ts. */
const tableDecoration: Hint = (written) => {
  const width = written('border') === null ? null : (countIn(written('border')) ?? 1);
  const rules = RULES[written('rules')?.toLowerCase() ?? ''];
  const frame = FRAMES[written('frame')?.toLowerCase() ?? ''];
  const own =
    declare('border-width', width === null ? frame && '1px' : `${width}px`) +
    declare('border-style', frame ?? (width ? 'outset' : rules && 'hidden')) +
    declare('border-collapse', rules && 'collapse');
  if (['cellpadding', 'border', 'rules'].every((name) => written(name) === null)) return own;
  const padding = written('cellpadding') ? (countIn(written('cellpadding')) ?? 0) : 1;
  const [cellWidth, cellStyle] = rules && rules !== '0' ? [rules, 'solid'] : width && !rules ? ['1px', 'inset'] : [];
  return (
    own +
    declare('--ua-cell-padding', `${padding}px`) +
    declare('--ua-cell-border-width', cellWidth ?? 'medium') +
    declare('--ua-cell-border-style', cellStyle ?? 'none')
  );
};

const FONT_SIZES = ['x-small', 'small', 'medium', 'large', 'x-large', 'xx-large', 'xxx-large'];

/** https://html.spec.whatwg.org/multipage/rendering.html#rules-for-parsing-a-legacy-font-size */
const font: Hint = (written) => {
  const [, sign, digits] = /^\s*([+-]?)(\d+)/.exec(written('size') ?? '') ?? [];
  const size = Math.max(1, Math.min(7, sign ? 3 + Number(sign + digits) : Number(digits)));
  const face = written('face');
  return declare('font-size', FONT_SIZES[size - 1]) + declare('font-family', /[;{}!]/.test(face ?? '') ? null : face);
};

const NUMBERINGS = table({ 1: 'decimal', a: 'lower-alpha', A: 'upper-alpha', i: 'lower-roman', I: 'upper-roman' });

const numbering: Hint = (written) => declare('list-style-type', NUMBERINGS[written('type') ?? '']);

const bullet: Hint = (written) =>
  declare('list-style-type', /^(none|disc|circle|square)$/i.exec(written('type') ?? '')?.[0]);

const ruleSize: Hint = (written) => {
  if (written('size') === null) return '';
  const size = countIn(written('size')) ?? 0;
  return size > 1 ? `height:${size - 2}px;` : 'border-bottom-width:0;';
};

const applyAll = (hints: readonly Hint[], written: Written): string => hints.map((hint) => hint(written)).join('');

const HINTS_OF_TAGS: Record<string, readonly Hint[]> = {
  body: [
    ...[dimension('marginwidth', 'margin-left margin-right'), dimension('leftmargin', 'margin-left margin-right')],
    ...[dimension('marginheight', 'margin-top margin-bottom'), dimension('topmargin', 'margin-top margin-bottom')],
  ],
  'div p': [blockAlign],
  'h1 h2 h3 h4 h5 h6 legend': [textAlign],
  br: [word('clear', 'clear'), keywords('clear', { all: 'clear:both' })],
  hr: [
    dimension('width'),
    ruleSize,
    keywords('align', { left: 'margin-left:0;margin-right:auto', right: 'margin-left:auto;margin-right:0' }),
  ],
  pre: [flag('wrap', 'white-space:pre-wrap')],
  font: [font],
  ol: [numbering],
  ul: [bullet],
  li: [numbering, bullet],
  img: IMAGE,
  input: [(written) => (written('type')?.toLowerCase() === 'image' ? applyAll(IMAGE, written) : '')],
  'embed marquee': EMBEDDED,
  object: [...EMBEDDED, imageBorder],
  iframe: [
    ...SIZE,
    imageAlign,
    (written) => (written('frameborder') === null || countIn(written('frameborder')) ? '' : 'border-width:0;'),
  ],
  video: [...SIZE, aspectRatio],
  textarea: [keywords('wrap', { off: 'white-space:pre;overflow-wrap:normal' })],
  table: [
    NONZERO_SIZE[0],
    dimension('height'),
    pixels('cellspacing', 'border-spacing'),
    keywords('align', { left: 'float:left', right: 'float:right', center: 'margin-left:auto;margin-right:auto' }),
    tableDecoration,
  ],
  caption: [word('align', 'caption-side')],
  'col colgroup': [dimension('width'), ...TABLE_PART],
  'thead tbody tfoot tr': [dimension('height'), ...TABLE_PART],
  'td th': [...NONZERO_SIZE, ...TABLE_PART, flag('nowrap', 'white-space:nowrap')],
};

const HINTS = table<readonly Hint[]>();
for (const [tags, hints] of Object.entries(HINTS_OF_TAGS)) for (const tag of tags.split(' ')) HINTS[tag] = hints;

function globalHints(tag: string, written: Written): string {
  const hidden = written('hidden')?.toLowerCase();
  const dir = written('dir')?.toLowerCase();
  let text = '';
  if (hidden === 'until-found') text += 'content-visibility:hidden;';
  else if (hidden !== undefined) text += tag === 'embed' ? 'width:0;height:0;' : 'display:none;';
  if (dir === 'ltr' || dir === 'rtl') text += `direction:${dir};${tag === 'bdo' ? '' : 'unicode-bidi:isolate;'}`;
  // Each paragraph then takes its direction from its text.
  if (dir === 'auto') text += 'unicode-bidi:plaintext;';
  if (/^(|true|plaintext-only)$/i.test(written('contenteditable') ?? 'false')) text += 'overflow-wrap:break-word;';
  return text;
}

/** Declarations as CSS text. They lose to every rule of the author's. */
export function presentationalHints(htmlTag: string, written: Written): string {
  return applyAll(HINTS[htmlTag] ?? [], written) + globalHints(htmlTag, written);
}
