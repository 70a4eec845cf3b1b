// https://html.spec.whatwg.org/multipage/structured-data.html#structured-cloning
// https://drafts.csswg.org/cssom/#namespacedef-css

dictionary StructuredSerializeOptions {
  sequence<object> transfer = [];
};

partial interface Window {
  any structuredClone(any value, optional StructuredSerializeOptions options = {});
};

namespace CSS {
  DOMString escape(DOMString ident);
  boolean supports(DOMString property, DOMString value);
  boolean supports(DOMString conditionText);
};
