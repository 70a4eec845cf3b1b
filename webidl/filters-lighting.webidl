// https://drafts.fxtf.org/filter-effects/#DOMInterfaces

[Tag="feDiffuseLighting"]
interface SVGFEDiffuseLightingElement : SVGElement {
  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
  [SameObject, Reflect, Initial="1"] readonly attribute SVGAnimatedNumber surfaceScale;
  [SameObject, Reflect, Initial="1"] readonly attribute SVGAnimatedNumber diffuseConstant;
  [SameObject, Reflect=kernelUnitLength, Part=0] readonly attribute SVGAnimatedNumber kernelUnitLengthX;
  [SameObject, Reflect=kernelUnitLength, Part=1] readonly attribute SVGAnimatedNumber kernelUnitLengthY;
};
SVGFEDiffuseLightingElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feSpecularLighting"]
interface SVGFESpecularLightingElement : SVGElement {
  [SameObject, Reflect=in] readonly attribute SVGAnimatedString in1;
  [SameObject, Reflect, Initial="1"] readonly attribute SVGAnimatedNumber surfaceScale;
  [SameObject, Reflect, Initial="1"] readonly attribute SVGAnimatedNumber specularConstant;
  [SameObject, Reflect, Initial="1"] readonly attribute SVGAnimatedNumber specularExponent;
  [SameObject, Reflect=kernelUnitLength, Part=0] readonly attribute SVGAnimatedNumber kernelUnitLengthX;
  [SameObject, Reflect=kernelUnitLength, Part=1] readonly attribute SVGAnimatedNumber kernelUnitLengthY;
};
SVGFESpecularLightingElement includes SVGFilterPrimitiveStandardAttributes;

[Tag="feDistantLight"]
interface SVGFEDistantLightElement : SVGElement {
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber azimuth;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber elevation;
};

[Tag="fePointLight"]
interface SVGFEPointLightElement : SVGElement {
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber x;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber y;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber z;
};

[Tag="feSpotLight"]
interface SVGFESpotLightElement : SVGElement {
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber x;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber y;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber z;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber pointsAtX;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber pointsAtY;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber pointsAtZ;
  [SameObject, Reflect, Initial="1"] readonly attribute SVGAnimatedNumber specularExponent;
  [SameObject, Reflect] readonly attribute SVGAnimatedNumber limitingConeAngle;
};
