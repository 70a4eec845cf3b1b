// https://svgwg.org/svg2-draft/embedded.html#DOMInterfaces

[Tag="image"]
interface SVGImageElement : SVGGraphicsElement {
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength x;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength y;
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength width;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength height;
  [SameObject, Reflect] readonly attribute SVGAnimatedPreserveAspectRatio preserveAspectRatio;
  [Reflect=crossorigin, Keywords="anonymous use-credentials", Invalid="anonymous"]
  attribute DOMString? crossOrigin;
  [Reflect, Keywords="sync async auto", Initial="auto"] attribute DOMString decoding;

  Promise<undefined> decode();
};
SVGImageElement includes SVGURIReference;

[Tag="foreignObject"]
interface SVGForeignObjectElement : SVGGraphicsElement {
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength x;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength y;
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength width;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength height;
};
