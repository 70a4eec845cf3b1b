// https://svgwg.org/svg2-draft/painting.html#DOMInterfaces
// https://svgwg.org/svg2-draft/pservers.html#DOMInterfaces

[Tag="marker"]
interface SVGMarkerElement : SVGElement {
  const unsigned short SVG_MARKERUNITS_UNKNOWN = 0;
  const unsigned short SVG_MARKERUNITS_USERSPACEONUSE = 1;
  const unsigned short SVG_MARKERUNITS_STROKEWIDTH = 2;

  const unsigned short SVG_MARKER_ORIENT_UNKNOWN = 0;
  const unsigned short SVG_MARKER_ORIENT_AUTO = 1;
  const unsigned short SVG_MARKER_ORIENT_ANGLE = 2;
  const unsigned short SVG_MARKER_ORIENT_AUTO_START_REVERSE = 3;

  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength refX;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength refY;
  [SameObject, Reflect, Keywords="userSpaceOnUse strokeWidth", Initial="strokeWidth"]
  readonly attribute SVGAnimatedEnumeration markerUnits;
  [SameObject, Reflect, Axis=x, Initial="3"] readonly attribute SVGAnimatedLength markerWidth;
  [SameObject, Reflect, Axis=y, Initial="3"] readonly attribute SVGAnimatedLength markerHeight;
  [SameObject, Reflect=orient, Syntax=orient] readonly attribute SVGAnimatedEnumeration orientType;
  [SameObject, Reflect=orient] readonly attribute SVGAnimatedAngle orientAngle;

  undefined setOrientToAuto();
  undefined setOrientToAngle(SVGAngle angle);
};
SVGMarkerElement includes SVGFitToViewBox;

interface SVGGradientElement : SVGElement {
  const unsigned short SVG_SPREADMETHOD_UNKNOWN = 0;
  const unsigned short SVG_SPREADMETHOD_PAD = 1;
  const unsigned short SVG_SPREADMETHOD_REFLECT = 2;
  const unsigned short SVG_SPREADMETHOD_REPEAT = 3;

  [SameObject, Reflect, Keywords="userSpaceOnUse objectBoundingBox", Initial="objectBoundingBox"]
  readonly attribute SVGAnimatedEnumeration gradientUnits;
  [SameObject, Reflect] readonly attribute SVGAnimatedTransformList gradientTransform;
  [SameObject, Reflect, Keywords="pad reflect repeat", Initial="pad"]
  readonly attribute SVGAnimatedEnumeration spreadMethod;
};
SVGGradientElement includes SVGURIReference;

[Tag="linearGradient"]
interface SVGLinearGradientElement : SVGGradientElement {
  [SameObject, Reflect, Axis=x, Initial="0%"] readonly attribute SVGAnimatedLength x1;
  [SameObject, Reflect, Axis=y, Initial="0%"] readonly attribute SVGAnimatedLength y1;
  [SameObject, Reflect, Axis=x, Initial="100%"] readonly attribute SVGAnimatedLength x2;
  [SameObject, Reflect, Axis=y, Initial="0%"] readonly attribute SVGAnimatedLength y2;
};

[Tag="radialGradient"]
interface SVGRadialGradientElement : SVGGradientElement {
  [SameObject, Reflect, Axis=x, Initial="50%"] readonly attribute SVGAnimatedLength cx;
  [SameObject, Reflect, Axis=y, Initial="50%"] readonly attribute SVGAnimatedLength cy;
  [SameObject, Reflect, Initial="50%"] readonly attribute SVGAnimatedLength r;
  [SameObject, Reflect, Axis=x, Initial="50%"] readonly attribute SVGAnimatedLength fx;
  [SameObject, Reflect, Axis=y, Initial="50%"] readonly attribute SVGAnimatedLength fy;
  [SameObject, Reflect, Initial="0%"] readonly attribute SVGAnimatedLength fr;
};

[Tag="stop"]
interface SVGStopElement : SVGElement {
  [SameObject, Reflect, Syntax=numberOrPercentage] readonly attribute SVGAnimatedNumber offset;
};

[Tag="pattern"]
interface SVGPatternElement : SVGElement {
  [SameObject, Reflect, Keywords="userSpaceOnUse objectBoundingBox", Initial="objectBoundingBox"]
  readonly attribute SVGAnimatedEnumeration patternUnits;
  [SameObject, Reflect, Keywords="userSpaceOnUse objectBoundingBox", Initial="userSpaceOnUse"]
  readonly attribute SVGAnimatedEnumeration patternContentUnits;
  [SameObject, Reflect] readonly attribute SVGAnimatedTransformList patternTransform;
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength x;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength y;
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength width;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength height;
};
SVGPatternElement includes SVGFitToViewBox;
SVGPatternElement includes SVGURIReference;
SVGPatternElement includes SVGTests;
