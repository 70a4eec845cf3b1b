// https://svgwg.org/svg2-draft/linking.html#DOMInterfaces

[Tag="a"]
interface SVGAElement : SVGGraphicsElement {
  [SameObject, Reflect] readonly attribute SVGAnimatedString target;
  [Reflect] attribute DOMString download;
  [Reflect] attribute DOMString ping;
  [Reflect] attribute DOMString rel;
  [Reflect] attribute DOMString hreflang;
  [Reflect] attribute DOMString type;
  [SameObject, PutForwards=value] readonly attribute DOMTokenList relList;
  [Reflect=referrerpolicy, Keywords="no-referrer no-referrer-when-downgrade same-origin origin strict-origin origin-when-cross-origin strict-origin-when-cross-origin unsafe-url"]
  attribute DOMString referrerPolicy;
};
SVGAElement includes SVGURIReference;

[Tag="view"]
interface SVGViewElement : SVGElement {};
SVGViewElement includes SVGFitToViewBox;
SVGViewElement includes SVGZoomAndPan;
