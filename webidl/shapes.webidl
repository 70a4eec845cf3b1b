// https://svgwg.org/svg2-draft/shapes.html#DOMInterfaces

interface SVGGeometryElement : SVGGraphicsElement {
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber pathLength;

  boolean isPointInFill(optional DOMPointInit point = {});
  boolean isPointInStroke(optional DOMPointInit point = {});
  float getTotalLength();
  SVGPoint getPointAtLength(float distance);
};

[Tag="path"]
interface SVGPathElement : SVGGeometryElement {};

[Tag="rect"]
interface SVGRectElement : SVGGeometryElement {
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength x;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength y;
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength width;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength height;
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength rx;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength ry;
};

[Tag="circle"]
interface SVGCircleElement : SVGGeometryElement {
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength cx;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength cy;
  [SameObject, Reflect] readonly attribute SVGAnimatedLength r;
};

[Tag="ellipse"]
interface SVGEllipseElement : SVGGeometryElement {
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength cx;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength cy;
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength rx;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength ry;
};

[Tag="line"]
interface SVGLineElement : SVGGeometryElement {
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength x1;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength y1;
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength x2;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength y2;
};

interface mixin SVGAnimatedPoints {
  [SameObject, Reflect] readonly attribute SVGPointList points;
  [SameObject, Reflect=points, Animated] readonly attribute SVGPointList animatedPoints;
};

[Tag="polyline"]
interface SVGPolylineElement : SVGGeometryElement {};
SVGPolylineElement includes SVGAnimatedPoints;

[Tag="polygon"]
interface SVGPolygonElement : SVGGeometryElement {};
SVGPolygonElement includes SVGAnimatedPoints;
