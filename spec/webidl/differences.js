/** Each deliberate difference of webidl/ from the standards: a pattern of `Interface.member`, and the reason. */
export const DIFFERENCES = [
  [
    /^SVG(Point|Rect|Matrix)\b/,
    'Both browsers keep these as interfaces of their own, and not as aliases of DOMPoint and its kin.',
  ],
  [/ZOOMANDPAN|zoomAndPan|SIDETYPE/, 'Both browsers have these.'],
  [/^(SVGImageElement\.decod|SVGFilterElement\.href|SVGScriptElement\.async)/, 'Both browsers have these.'],
  [
    /^(SVGAElement\.(hreflang|type)|SVGStyleElement\.sheet)/,
    'The standard has these through mixins of HTML and CSSOM.',
  ],
  [/^SVG(Mask|Pattern)Element\.(requiredExtensions|systemLanguage)/, 'Chromium has these.'],
  [/^SVGTextPathElement\.side/, 'Firefox reflects this attribute of SVG 2.'],
  [
    /^(SVGUseElementShadowRoot|SVGMarkerElement\.orient$|SVGFEGaussianBlurElement\.(edgeMode|SVG_EDGEMODE))/,
    'Neither browser has these.',
  ],
  [/^(SVGPathElement\.getPathSegmentAtLength|SVGFEImageElement\.crossOrigin)/, 'Chromium lacks these.'],
  [/^SVGPathElement\.(pathLength|getTotalLength|getPointAtLength)/, 'These are inherited, as in browsers.'],
  [/^SVGPathSegment/, 'A segment is a plain object, so that it can be spread, compared and serialized.'],
  [/^SVGAnimatedString\.baseVal/, 'No host has Trusted Types.'],
  [/^DOMRectList/, "It stays the host's: `getClientRects` gives an array with `item`."],
];
