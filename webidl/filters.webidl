// https://drafts.fxtf.org/filter-effects/#DOMInterfaces

[Tag="filter"]
interface SVGFilterElement : SVGElement {
  [SameObject, Reflect, Keywords="userSpaceOnUse objectBoundingBox", Initial="objectBoundingBox"]
  readonly attribute SVGAnimatedEnumeration filterUnits;
  [SameObject, Reflect, Keywords="userSpaceOnUse objectBoundingBox", Initial="userSpaceOnUse"]
  readonly attribute SVGAnimatedEnumeration primitiveUnits;
  [SameObject, Reflect, Axis=x, Initial="-10%"] readonly attribute SVGAnimatedLength x;
  [SameObject, Reflect, Axis=y, Initial="-10%"] readonly attribute SVGAnimatedLength y;
  [SameObject, Reflect, Axis=x, Initial="120%"] readonly attribute SVGAnimatedLength width;
  [SameObject, Reflect, Axis=y, Initial="120%"] readonly attribute SVGAnimatedLength height;
};
SVGFilterElement includes SVGURIReference;

interface mixin SVGFilterPrimitiveStandardAttributes {
  [SameObject, Reflect, Axis=x, Initial="0%"] readonly attribute SVGAnimatedLength x;
  [SameObject, Reflect, Axis=y, Initial="0%"] readonly attribute SVGAnimatedLength y;
  [SameObject, Reflect, Axis=x, Initial="100%"] readonly attribute SVGAnimatedLength width;
  [SameObject, Reflect, Axis=y, Initial="100%"] readonly attribute SVGAnimatedLength height;
  [SameObject, Reflect] readonly attribute SVGAnimatedString result;
};

[Tag="feBlend"]
interface SVGFEBlendElement : SVGElement {
  const unsigned short SVG_FEBLEND_MODE_UNKNOWN = 0;
  const unsigned short SVG_FEBLEND_MODE_NORMAL = 1;
  const unsigned short SVG_FEBLEND_MODE_MULTIPLY = 2;
  const unsigned short SVG_FEBLEND_MODE_SCREEN = 3;
  const unsigned short SVG_FEBLEND_MODE_DARKEN = 4;
  const unsigned short SVG_FEBLEND_MODE_LIGHTEN = 5;
  const unsigned short SVG_FEBLEND_MODE_OVERLAY = 6;
  const unsigned short SVG_FEBLEND_MODE_COLOR_DODGE = 7;
  const unsigned short SVG_FEBLEND_MODE_COLOR_BURN = 8;
  const unsigned short SVG_FEBLEND_MODE_HARD_LIGHT = 9;
  const unsigned short SVG_FEBLEND_MODE_SOFT_LIGHT = 10;
  const unsigned short SVG_FEBLEND_MODE_DIFFERENCE = 11;
  const unsigned short SVG_FEBLEND_MODE_EXCLUSION = 12;
  const unsigned short SVG_FEBLEND_MODE_HUE = 13;
  const unsigned short SVG_FEBLEND_MODE_SATURATION = 14;
  const unsigned short SVG_FEBLEND_MODE_COLOR = 15;
  const unsigned short SVG_FEBLEND_MODE_LUMINOSITY = 16;

  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
  [SameObject, Reflect] readonly attribute SVGAnimatedString in2;
  [SameObject, Reflect, Keywords="normal multiply screen darken lighten overlay color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity", Initial="normal"]
  readonly attribute SVGAnimatedEnumeration mode;
};
SVGFEBlendElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feComposite"]
interface SVGFECompositeElement : SVGElement {
  const unsigned short SVG_FECOMPOSITE_OPERATOR_UNKNOWN = 0;
  const unsigned short SVG_FECOMPOSITE_OPERATOR_OVER = 1;
  const unsigned short SVG_FECOMPOSITE_OPERATOR_IN = 2;
  const unsigned short SVG_FECOMPOSITE_OPERATOR_OUT = 3;
  const unsigned short SVG_FECOMPOSITE_OPERATOR_ATOP = 4;
  const unsigned short SVG_FECOMPOSITE_OPERATOR_XOR = 5;
  const unsigned short SVG_FECOMPOSITE_OPERATOR_ARITHMETIC = 6;

  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
  [SameObject, Reflect] readonly attribute SVGAnimatedString in2;
  [SameObject, Reflect, Keywords="over in out atop xor arithmetic lighter", Initial="over"]
  readonly attribute SVGAnimatedEnumeration operator;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber k1;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber k2;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber k3;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber k4;
};
SVGFECompositeElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feConvolveMatrix"]
interface SVGFEConvolveMatrixElement : SVGElement {
  const unsigned short SVG_EDGEMODE_UNKNOWN = 0;
  const unsigned short SVG_EDGEMODE_DUPLICATE = 1;
  const unsigned short SVG_EDGEMODE_WRAP = 2;
  const unsigned short SVG_EDGEMODE_NONE = 3;

  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
  [SameObject, Reflect=order, Part=0, Initial="3"] readonly attribute SVGAnimatedInteger orderX;
  [SameObject, Reflect=order, Part=1, Initial="3"] readonly attribute SVGAnimatedInteger orderY;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumberList kernelMatrix;
  [SameObject, Reflect, Initial="1"] readonly attribute SVGAnimatedNumber divisor;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber bias;
  [SameObject, Reflect] readonly attribute SVGAnimatedInteger targetX;
  [SameObject, Reflect] readonly attribute SVGAnimatedInteger targetY;
  [SameObject, Reflect, Keywords="duplicate wrap none", Initial="duplicate"]
  readonly attribute SVGAnimatedEnumeration edgeMode;
  [SameObject, Reflect=kernelUnitLength, Part=0] readonly attribute SVGAnimatedNumber kernelUnitLengthX;
  [SameObject, Reflect=kernelUnitLength, Part=1] readonly attribute SVGAnimatedNumber kernelUnitLengthY;
  [SameObject, Reflect] readonly attribute SVGAnimatedBoolean preserveAlpha;
};
SVGFEConvolveMatrixElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feDisplacementMap"]
interface SVGFEDisplacementMapElement : SVGElement {
  const unsigned short SVG_CHANNEL_UNKNOWN = 0;
  const unsigned short SVG_CHANNEL_R = 1;
  const unsigned short SVG_CHANNEL_G = 2;
  const unsigned short SVG_CHANNEL_B = 3;
  const unsigned short SVG_CHANNEL_A = 4;

  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
  [SameObject, Reflect] readonly attribute SVGAnimatedString in2;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber scale;
  [SameObject, Reflect, Keywords="R G B A", Initial="A"]
  readonly attribute SVGAnimatedEnumeration xChannelSelector;
  [SameObject, Reflect, Keywords="R G B A", Initial="A"]
  readonly attribute SVGAnimatedEnumeration yChannelSelector;
};
SVGFEDisplacementMapElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feDropShadow"]
interface SVGFEDropShadowElement : SVGElement {
  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
  [SameObject, Reflect, Initial="2"] readonly attribute SVGAnimatedNumber dx;
  [SameObject, Reflect, Initial="2"] readonly attribute SVGAnimatedNumber dy;
  [SameObject, Reflect=stdDeviation, Part=0, Initial="2"] readonly attribute SVGAnimatedNumber stdDeviationX;
  [SameObject, Reflect=stdDeviation, Part=1, Initial="2"] readonly attribute SVGAnimatedNumber stdDeviationY;

  undefined setStdDeviation(float stdDeviationX, float stdDeviationY);
};
SVGFEDropShadowElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feFlood"]
interface SVGFEFloodElement : SVGElement {};
SVGFEFloodElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feGaussianBlur"]
interface SVGFEGaussianBlurElement : SVGElement {
  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
  [SameObject, Reflect=stdDeviation, Part=0] readonly attribute SVGAnimatedNumber stdDeviationX;
  [SameObject, Reflect=stdDeviation, Part=1] readonly attribute SVGAnimatedNumber stdDeviationY;

  undefined setStdDeviation(float stdDeviationX, float stdDeviationY);
};
SVGFEGaussianBlurElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feImage"]
interface SVGFEImageElement : SVGElement {
  [SameObject, Reflect] readonly attribute SVGAnimatedPreserveAspectRatio preserveAspectRatio;
};
SVGFEImageElement includes SVGFilterPrimitiveStandardAttributes;
SVGFEImageElement includes SVGURIReference;

[Tag="feMerge"]
interface SVGFEMergeElement : SVGElement {};
SVGFEMergeElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feMergeNode"]
interface SVGFEMergeNodeElement : SVGElement {
  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
};

[Tag="feMorphology"]
interface SVGFEMorphologyElement : SVGElement {
  const unsigned short SVG_MORPHOLOGY_OPERATOR_UNKNOWN = 0;
  const unsigned short SVG_MORPHOLOGY_OPERATOR_ERODE = 1;
  const unsigned short SVG_MORPHOLOGY_OPERATOR_DILATE = 2;

  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
  [SameObject, Reflect, Keywords="erode dilate", Initial="erode"]
  readonly attribute SVGAnimatedEnumeration operator;
  [SameObject, Reflect=radius, Part=0] readonly attribute SVGAnimatedNumber radiusX;
  [SameObject, Reflect=radius, Part=1] readonly attribute SVGAnimatedNumber radiusY;
};
SVGFEMorphologyElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feOffset"]
interface SVGFEOffsetElement : SVGElement {
  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber dx;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber dy;
};
SVGFEOffsetElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feTile"]
interface SVGFETileElement : SVGElement {
  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
};
SVGFETileElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feTurbulence"]
interface SVGFETurbulenceElement : SVGElement {
  const unsigned short SVG_TURBULENCE_TYPE_UNKNOWN = 0;
  const unsigned short SVG_TURBULENCE_TYPE_FRACTALNOISE = 1;
  const unsigned short SVG_TURBULENCE_TYPE_TURBULENCE = 2;

  const unsigned short SVG_STITCHTYPE_UNKNOWN = 0;
  const unsigned short SVG_STITCHTYPE_STITCH = 1;
  const unsigned short SVG_STITCHTYPE_NOSTITCH = 2;

  [SameObject, Reflect=baseFrequency, Part=0] readonly attribute SVGAnimatedNumber baseFrequencyX;
  [SameObject, Reflect=baseFrequency, Part=1] readonly attribute SVGAnimatedNumber baseFrequencyY;
  [SameObject, Reflect, Initial="1"] readonly attribute SVGAnimatedInteger numOctaves;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber seed;
  [SameObject, Reflect, Keywords="stitch noStitch", Initial="noStitch"]
  readonly attribute SVGAnimatedEnumeration stitchTiles;
  [SameObject, Reflect, Keywords="fractalNoise turbulence", Initial="turbulence"]
  readonly attribute SVGAnimatedEnumeration type;
};
SVGFETurbulenceElement includes SVGFilterPrimitiveStandardAttributes;
