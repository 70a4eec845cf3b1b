// https://drafts.csswg.org/cssom-view/#the-mediaquerylist-interface

partial interface Window {
  MediaQueryList matchMedia(DOMString query);
};

interface MediaQueryList : EventTarget {
  readonly attribute DOMString media;
  readonly attribute boolean matches;
  undefined addListener(object? callback);
  undefined removeListener(object? callback);
  attribute EventHandler onchange;
};

dictionary MediaQueryListEventInit {
  DOMString media = "";
  boolean matches = false;
};

interface MediaQueryListEvent : Event {
  constructor(DOMString type, optional MediaQueryListEventInit eventInitDict = {});
  readonly attribute DOMString media;
  readonly attribute boolean matches;
};
