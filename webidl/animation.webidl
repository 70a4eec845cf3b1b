// https://svgwg.org/specs/animations/#DOMInterfaces

interface SVGAnimationElement : SVGElement {};
SVGAnimationElement includes SVGTests;

[Tag="animate"]
interface SVGAnimateElement : SVGAnimationElement {};

[Tag="set"]
interface SVGSetElement : SVGAnimationElement {};

[Tag="animateMotion"]
interface SVGAnimateMotionElement : SVGAnimationElement {};

[Tag="animateTransform"]
interface SVGAnimateTransformElement : SVGAnimationElement {};

[Tag="mpath"]
interface SVGMPathElement : SVGElement {};
SVGMPathElement includes SVGURIReference;
