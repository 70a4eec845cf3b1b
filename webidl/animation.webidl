// https://svgwg.org/specs/animations/#DOMInterfaces

partial interface SVGSVGElement {
  undefined pauseAnimations();
  undefined unpauseAnimations();
  boolean animationsPaused();
  float getCurrentTime();
  undefined setCurrentTime(float seconds);
};

interface TimeEvent : Event {
  readonly attribute object? view;
  readonly attribute long detail;

  undefined initTimeEvent(DOMString typeArg, optional object? viewArg = null, optional long detailArg = 0);
};

interface SVGAnimationElement : SVGElement {
  readonly attribute SVGElement? targetElement;

  attribute EventHandler onbegin;
  attribute EventHandler onend;
  attribute EventHandler onrepeat;

  float getStartTime();
  float getCurrentTime();
  float getSimpleDuration();
  undefined beginElement();
  undefined beginElementAt(float offset);
  undefined endElement();
  undefined endElementAt(float offset);
};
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
