// https://drafts.fxtf.org/css-masking/#DOMInterfaces

[Tag="clipPath"]
interface SVGClipPathElement : SVGElement {
  [SameObject, Reflect, Keywords="userSpaceOnUse objectBoundingBox", Initial="userSpaceOnUse"]
  readonly attribute SVGAnimatedEnumeration clipPathUnits;
  [SameObject, Reflect] readonly attribute SVGAnimatedTransformList transform;
};

[Tag="mask"]
interface SVGMaskElement : SVGElement {
  [SameObject, Reflect, Keywords="userSpaceOnUse objectBoundingBox", Initial="objectBoundingBox"]
  readonly attribute SVGAnimatedEnumeration maskUnits;
  [SameObject, Reflect, Keywords="userSpaceOnUse objectBoundingBox", Initial="userSpaceOnUse"]
  readonly attribute SVGAnimatedEnumeration maskContentUnits;
  [SameObject, Reflect, Axis=x, Initial="-10%"] readonly attribute SVGAnimatedLength x;
  [SameObject, Reflect, Axis=y, Initial="-10%"] readonly attribute SVGAnimatedLength y;
  [SameObject, Reflect, Axis=x, Initial="120%"] readonly attribute SVGAnimatedLength width;
  [SameObject, Reflect, Axis=y, Initial="120%"] readonly attribute SVGAnimatedLength height;
};
SVGMaskElement includes SVGTests;
