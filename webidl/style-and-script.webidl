// https://svgwg.org/svg2-draft/styling.html#DOMInterfaces
// https://svgwg.org/svg2-draft/interact.html#DOMInterfaces

[Tag="style"]
interface SVGStyleElement : SVGElement {
  [Reflect] attribute DOMString type;
  [Reflect] attribute DOMString media;
  [Reflect] attribute DOMString title;
  attribute boolean disabled;
  readonly attribute CSSStyleSheet? sheet;
};

[Tag="script"]
interface SVGScriptElement : SVGElement {
  [Reflect] attribute DOMString type;
  [Reflect=crossorigin, Keywords="anonymous use-credentials", Invalid="anonymous"]
  attribute DOMString? crossOrigin;
  [Reflect] attribute boolean async;
};
SVGScriptElement includes SVGURIReference;
