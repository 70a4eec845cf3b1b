// https://html.spec.whatwg.org/multipage/dom.html#the-innertext-idl-attribute

partial interface HTMLElement {
  attribute DOMString? innerText;
};
