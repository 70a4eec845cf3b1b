// https://svgwg.org/svg2-draft/text.html#DOMInterfaces

interface SVGTextContentElement : SVGGraphicsElement {
  const unsigned short LENGTHADJUST_UNKNOWN = 0;
  const unsigned short LENGTHADJUST_SPACING = 1;
  const unsigned short LENGTHADJUST_SPACINGANDGLYPHS = 2;

  [SameObject, Reflect, Axis=x, Syntax=textLength] readonly attribute SVGAnimatedLength textLength;
  [SameObject, Reflect, Keywords="spacing spacingAndGlyphs", Initial="spacing"]
  readonly attribute SVGAnimatedEnumeration lengthAdjust;
};

interface SVGTextPositioningElement : SVGTextContentElement {
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLengthList x;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLengthList y;
  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLengthList dx;
  [SameObject, Reflect, Axis=y] readonly attribute SVGAnimatedLengthList dy;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumberList rotate;
};

[Tag="text"]
interface SVGTextElement : SVGTextPositioningElement {};

[Tag="tspan"]
interface SVGTSpanElement : SVGTextPositioningElement {};

[Tag="textPath"]
interface SVGTextPathElement : SVGTextContentElement {
  const unsigned short TEXTPATH_METHODTYPE_UNKNOWN = 0;
  const unsigned short TEXTPATH_METHODTYPE_ALIGN = 1;
  const unsigned short TEXTPATH_METHODTYPE_STRETCH = 2;

  const unsigned short TEXTPATH_SPACINGTYPE_UNKNOWN = 0;
  const unsigned short TEXTPATH_SPACINGTYPE_AUTO = 1;
  const unsigned short TEXTPATH_SPACINGTYPE_EXACT = 2;

  const unsigned short TEXTPATH_SIDETYPE_UNKNOWN = 0;
  const unsigned short TEXTPATH_SIDETYPE_LEFT = 1;
  const unsigned short TEXTPATH_SIDETYPE_RIGHT = 2;

  [SameObject, Reflect, Axis=x] readonly attribute SVGAnimatedLength startOffset;
  [SameObject, Reflect, Keywords="align stretch", Initial="align"]
  readonly attribute SVGAnimatedEnumeration method;
  [SameObject, Reflect, Keywords="auto exact", Initial="exact"]
  readonly attribute SVGAnimatedEnumeration spacing;
  [SameObject, Reflect, Keywords="left right", Initial="left"]
  readonly attribute SVGAnimatedEnumeration side;
};
SVGTextPathElement includes SVGURIReference;
