// https://drafts.csswg.org/css-font-loading/

dictionary FontFaceDescriptors {
  DOMString style = "normal";
  DOMString weight = "normal";
  DOMString stretch = "normal";
  DOMString unicodeRange = "U+0-10FFFF";
  DOMString featureSettings = "normal";
  DOMString display = "auto";
  DOMString sizeAdjust = "100%";
  DOMString ascentOverride = "normal";
  DOMString descentOverride = "normal";
  DOMString lineGapOverride = "normal";
};

interface FontFace {
  constructor(DOMString family, (DOMString or BufferSource) source, optional FontFaceDescriptors descriptors = {});
  attribute DOMString family;
  attribute DOMString style;
  attribute DOMString weight;
  attribute DOMString stretch;
  attribute DOMString unicodeRange;
  attribute DOMString featureSettings;
  attribute DOMString display;
  attribute DOMString sizeAdjust;
  attribute DOMString ascentOverride;
  attribute DOMString descentOverride;
  attribute DOMString lineGapOverride;

  readonly attribute DOMString status;
  Promise<FontFace> load();
  readonly attribute Promise<FontFace> loaded;
};

dictionary FontFaceSetLoadEventInit {
  sequence<FontFace> fontfaces = [];
};

interface FontFaceSetLoadEvent : Event {
  constructor(DOMString type, optional FontFaceSetLoadEventInit eventInitDict = {});
  readonly attribute FrozenArray<FontFace> fontfaces;
};

interface FontFaceSet : EventTarget {
  setlike<FontFace>;
  FontFaceSet add(FontFace font);
  boolean delete(FontFace font);
  undefined clear();

  attribute EventHandler onloading;
  attribute EventHandler onloadingdone;
  attribute EventHandler onloadingerror;

  Promise<sequence<FontFace>> load(DOMString font, optional DOMString text = " ");
  boolean check(DOMString font, optional DOMString text = " ");
  readonly attribute Promise<FontFaceSet> ready;
  readonly attribute DOMString status;
};

partial interface Document {
  readonly attribute FontFaceSet fonts;
};

// https://html.spec.whatwg.org/multipage/embedded-content.html#htmlimageelement

partial interface HTMLImageElement {
  attribute unsigned long width;
  attribute unsigned long height;
  readonly attribute unsigned long naturalWidth;
  readonly attribute unsigned long naturalHeight;
  readonly attribute boolean complete;
  Promise<undefined> decode();
};
