// https://drafts.fxtf.org/filter-effects/#DOMInterfaces

[Tag="feColorMatrix"]
interface SVGFEColorMatrixElement : SVGElement {
  const unsigned short SVG_FECOLORMATRIX_TYPE_UNKNOWN = 0;
  const unsigned short SVG_FECOLORMATRIX_TYPE_MATRIX = 1;
  const unsigned short SVG_FECOLORMATRIX_TYPE_SATURATE = 2;
  const unsigned short SVG_FECOLORMATRIX_TYPE_HUEROTATE = 3;
  const unsigned short SVG_FECOLORMATRIX_TYPE_LUMINANCETOALPHA = 4;

  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
  [SameObject, Reflect, Keywords="matrix saturate hueRotate luminanceToAlpha", Initial="matrix"]
  readonly attribute SVGAnimatedEnumeration type;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumberList values;
};
SVGFEColorMatrixElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feComponentTransfer"]
interface SVGFEComponentTransferElement : SVGElement {
  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
};
SVGFEComponentTransferElement includes SVGFilterPrimitiveStandardAttributes;

interface SVGComponentTransferFunctionElement : SVGElement {
  const unsigned short SVG_FECOMPONENTTRANSFER_TYPE_UNKNOWN = 0;
  const unsigned short SVG_FECOMPONENTTRANSFER_TYPE_IDENTITY = 1;
  const unsigned short SVG_FECOMPONENTTRANSFER_TYPE_TABLE = 2;
  const unsigned short SVG_FECOMPONENTTRANSFER_TYPE_DISCRETE = 3;
  const unsigned short SVG_FECOMPONENTTRANSFER_TYPE_LINEAR = 4;
  const unsigned short SVG_FECOMPONENTTRANSFER_TYPE_GAMMA = 5;

  [SameObject, Reflect, Keywords="identity table discrete linear gamma", Initial="identity"]
  readonly attribute SVGAnimatedEnumeration type;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumberList tableValues;
  [SameObject, Reflect, Initial="1"] readonly attribute SVGAnimatedNumber slope;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber intercept;
  [SameObject, Reflect, Initial="1"] readonly attribute SVGAnimatedNumber amplitude;
  [SameObject, Reflect, Initial="1"] readonly attribute SVGAnimatedNumber exponent;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber offset;
};

[Tag="feFuncR"]
interface SVGFEFuncRElement : SVGComponentTransferFunctionElement {};

[Tag="feFuncG"]
interface SVGFEFuncGElement : SVGComponentTransferFunctionElement {};

[Tag="feFuncB"]
interface SVGFEFuncBElement : SVGComponentTransferFunctionElement {};

[Tag="feFuncA"]
interface SVGFEFuncAElement : SVGComponentTransferFunctionElement {};
