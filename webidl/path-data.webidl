// https://svgwg.org/specs/paths/#DOMInterfaces

dictionary SVGPathSegment {
  required DOMString type;
  required sequence<float> values;
};

dictionary SVGPathDataSettings {
  boolean normalize = false;
};

partial interface SVGPathElement {
  sequence<SVGPathSegment> getPathData(optional SVGPathDataSettings settings = {});
  undefined setPathData(sequence<SVGPathSegment> pathData);
};
