// Every spec of spec/dom that fails somewhere, by a part of its title, with the reason.
export const EXPECTED_FAILURES = [
  // Deliberate differences from Chromium.
  {
    hosts: 'chromium',
    reason: 'As in SVG 2 and Firefox, the attribute and the objects always follow each other.',
    tests: [
      'writes a consolidated list back',
      'tells a MutationObserver',
      'in an item that is held',
      'falls back on xlink:href',
    ],
  },
  {
    hosts: 'chromium',
    reason: 'SVG 2 has it so, and Chromium does not.',
    tests: ['takes any dictionary', 'refuses an unknown alignment', 'boxes options', 'layout: path data'],
  },
  { hosts: 'chromium', reason: 'Browsers have dropped `defer`.', tests: ['takes defer'] },
  { hosts: 'chromium', reason: 'Chromium flattens curves to measure them.', tests: ['measure a small circle exactly'] },
  { hosts: 'chromium', reason: 'There is no flow layout of the page.', tests: ['ignores the flow'] },
  { hosts: 'chromium', reason: 'Only a test moves the clock.', tests: ['stands still'] },
  { hosts: 'chromium', reason: 'It has no TimeEvent, and repeats only as its clock runs.', tests: ['are TimeEvents'] },
  {
    hosts: 'chromium',
    reason: 'With its clock paused, it ends no animation at the time at which that began.',
    tests: ['though no time passes'],
  },
  {
    hosts: 'chromium+page',
    reason: 'Chromium captures only a real pointer that is down, and a test has none.',
    tests: ['pointer capture is for one element', 'pointer capture is announced'],
  },
  {
    hosts: 'chromium+page',
    reason: 'Its scroll methods give a promise, which would break a React effect that returns their result.',
    tests: ['gives nothing back'],
  },

  // Headless DOMs.
  { hosts: 'happy-dom+page linkedom+page', reason: 'Their own `innerText` is kept.', tests: ['page: innerText'] },
  {
    hosts: 'linkedom+page domino+page',
    reason: 'They have no MouseEvent that takes a button.',
    tests: ['the `which` of'],
  },
  {
    hosts: 'linkedom+page',
    reason: "Its window shows Node's `structuredClone`, which is kept.",
    tests: ['copies the geometry interfaces', 'structuredClone refuses an'],
  },
  {
    hosts: 'domino+page',
    reason: 'Its `getContext` is permanent, its window has no realm of its own, and it reports no changes.',
    tests: [
      'a canvas’s state',
      'page: measureText',
      'the built-in classes',
      'keeps cycles',
      'reports only a change',
      'several changes as one',
    ],
  },
  {
    hosts: 'happy-dom+page',
    reason: 'It fires `load` by itself for any img with a data: URL.',
    tests: ['fires error at one that is damaged'],
  },
  { hosts: 'linkedom+page', reason: 'Its events are not captured.', tests: ['by an ancestor that captures'] },
  {
    hosts: 'domino+page',
    reason: 'It has no MutationObserver or EventTarget, and the width of its images is permanent.',
    tests: ['the loading of images fires', 'by an ancestor that captures', 'and its laid-out one'],
  },
  {
    hosts: 'linkedom+page domino+page',
    reason: 'They have no Range with offsets, and no MouseEvent that takes coordinates.',
    tests: ["a range's rectangles", "a mouse event's coordinates"],
  },
  {
    hosts: 'domino+page',
    reason: 'It has no shadow trees.',
    tests: ['offsets skip the shadow tree', 'is in a shadow tree only for that tree'],
  },
  {
    hosts: 'domino+page',
    reason: 'It reports no changes, and its `dispatchEvent` is permanent.',
    tests: ['once the element has moved', 'events when content shrinks', 'pointer capture is announced'],
  },
  {
    hosts: 'chromium+page',
    reason: 'Its scroll methods give a promise, which would break a React effect that returns their result.',
    tests: ['gives nothing back'],
  },
  { hosts: 'jsdom20', reason: 'It cannot make an element named `constructor`.', tests: ['leaves an unknown tag'] },
  {
    hosts: 'happy-dom',
    reason: "Its own element classes throw Node's TypeError.",
    tests: ["for an element's constructor"],
  },
  {
    hosts: 'happy-dom',
    reason: 'It connects an element before it has parsed its children.',
    tests: ["a custom element's callback"],
  },
  { hosts: 'linkedom', reason: 'It has no getComputedStyle.', tests: ['style getComputedStyle', 'animates a color'] },
  {
    hosts: 'linkedom domino',
    reason: 'They have no CSSStyleSheet or selection.',
    tests: ["an SVG element's sheet", 'selects a substring'],
  },
  {
    hosts: 'domino',
    reason: 'Its style objects drop `x`, and cannot be wrapped.',
    tests: ['sizes and places a shape'],
  },
  { hosts: 'domino', reason: 'Its selectors need `className` to be a string.', tests: ['writes className.baseVal'] },
  {
    hosts: 'domino',
    reason: 'It lacks the API that the test uses.',
    tests: [
      'custom element',
      'shadow tree',
      'a range',
      'DOMParser',
      'rootElement',
      'MutationObserver',
      "an HTML element's sheet",
      'labels',
    ],
  },

  {
    hosts: 'linkedom+page',
    reason: 'Its parser makes a text node of each entity, and each has a rectangle of its own.',
    tests: ['does not break at a no-break space', 'ignores a soft hyphen under', 'its own direction under plaintext'],
  },

  {
    hosts: 'domino+page',
    reason: 'A write to a style drops the declarations that it does not know, such as `display: flow-root`.',
    tests: ['follows a long list'],
  },

  // The legacy bundle.
  {
    hosts: 'jsdom+legacy',
    reason: 'For the sake of size it has no layout, no filters, and only the plain way to upgrade elements.',
    tests: [
      'lengths relative',
      'shapes ',
      'of filters',
      'feDropShadow',
      'beyond reflection',
      "a custom element's callback",
    ],
  },
  {
    hosts: 'phantomjs wkhtmltopdf',
    reason: 'What the engine does natively is kept, and that is SVG 1.1, with its own errors and faults.',
    tests: [
      'enumerable accessors',
      'NaN as a float',
      'too large for a float',
      'name the interface',
      'refuses to invert',
      'refuses a vector',
      'takes any dictionary',
      'consolidated list back',
      'copies an item',
      'tells a MutationObserver',
      'animated twin',
      'holds strings',
      'an item that is held',
      '4Q',
      'lengths relative',
      'or else its initial value',
      'one half of a pair',
      'writes a keyword',
      'takes defer',
      'unknown alignment',
      'rootElement',
      'beyond reflection',
    ],
  },
  {
    hosts: 'phantomjs',
    reason: 'The same.',
    tests: ['a prototype as the receiver', 'xlink:href', 'knows feDropShadow'],
  },
  {
    hosts: 'phantomjs wkhtmltopdf',
    reason: 'They lack the API that the test uses.',
    tests: ['custom element', 'shadow tree', 'a range'],
  },
  { hosts: 'phantomjs', reason: 'The same.', tests: ['a template', 'DOMParser, as HTML', 'Symbol.iterator'] },
  {
    hosts: 'phantomjs wkhtmltopdf',
    reason: 'With no Proxy, indices sit on the prototype.',
    tests: ['as its own keys'],
  },
  { hosts: 'phantomjs', reason: 'It calls no inherited setter for an index.', tests: ['replaces by index'] },
];
