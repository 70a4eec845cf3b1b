// https://svgwg.org/svg2-draft/struct.html#DOMInterfaces

partial interface Document {
  readonly attribute SVGSVGElement? rootElement;
};

interface SVGElement : Element {
  [SameObject, Reflect=class] readonly attribute SVGAnimatedString className;

  readonly attribute SVGSVGElement? ownerSVGElement;
  readonly attribute SVGElement? viewportElement;
};

interface mixin SVGTests {
  [SameObject, Reflect] readonly attribute SVGStringList requiredExtensions;
  [SameObject, Reflect, Syntax=commaSeparated] readonly attribute SVGStringList systemLanguage;
};

interface mixin SVGURIReference {
  [SameObject, Reflect] readonly attribute SVGAnimatedString href;
};

interface mixin SVGZoomAndPan {
  const unsigned short SVG_ZOOMANDPAN_UNKNOWN = 0;
  const unsigned short SVG_ZOOMANDPAN_DISABLE = 1;
  const unsigned short SVG_ZOOMANDPAN_MAGNIFY = 2;

  [Reflect, Keywords="disable magnify", Initial="magnify"] attribute unsigned short zoomAndPan;
};

interface SVGGraphicsElement : SVGElement {
  [SameObject, Reflect] readonly attribute SVGAnimatedTransformList transform;
};
SVGGraphicsElement includes SVGTests;

[Tag="svg"]
interface SVGSVGElement : SVGGraphicsElement {
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength x;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength y;
  [SameObject, Reflect, Axis=x, Initial="100%"] readonly attribute SVGAnimatedLength width;
  [SameObject, Reflect, Axis=y, Initial="100%"] readonly attribute SVGAnimatedLength height;

  attribute float currentScale;
  [SameObject] readonly attribute SVGPoint currentTranslate;

  SVGNumber createSVGNumber();
  SVGLength createSVGLength();
  SVGAngle createSVGAngle();
  SVGPoint createSVGPoint();
  SVGMatrix createSVGMatrix();
  SVGRect createSVGRect();
  SVGTransform createSVGTransform();
  SVGTransform createSVGTransformFromMatrix(optional DOMMatrix2DInit matrix = {});

  Element? getElementById(DOMString elementId);
  undefined deselectAll();

  unsigned long suspendRedraw(unsigned long maxWaitMilliseconds);
  undefined unsuspendRedraw(unsigned long suspendHandleID);
  undefined unsuspendRedrawAll();
  undefined forceRedraw();
};
SVGSVGElement includes SVGFitToViewBox;
SVGSVGElement includes SVGZoomAndPan;

[Tag="g"]
interface SVGGElement : SVGGraphicsElement {};

[Tag="defs"]
interface SVGDefsElement : SVGGraphicsElement {};

[Tag="desc"]
interface SVGDescElement : SVGElement {};

[Tag="metadata"]
interface SVGMetadataElement : SVGElement {};

[Tag="title"]
interface SVGTitleElement : SVGElement {};

[Tag="symbol"]
interface SVGSymbolElement : SVGGraphicsElement {};
SVGSymbolElement includes SVGFitToViewBox;

[Tag="use"]
interface SVGUseElement : SVGGraphicsElement {
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength x;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength y;
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength width;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLength height;
};
SVGUseElement includes SVGURIReference;

[Tag="switch"]
interface SVGSwitchElement : SVGGraphicsElement {};
