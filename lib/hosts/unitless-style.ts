// Chromium reads the `style` of an SVG element as in quirks mode, where `text.style.fontSize = 30` means 30px.
// jsdom and happy-dom drop such a write, so it is made again with the unit.
// https://quirks.spec.whatwg.org/#the-unitless-length-quirk
import type { HostFunction, Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';
import { propertyOfAttribute } from '../syntax/strings.js';

const SIDE = '(-(top|right|bottom|left))?';

/** The quirk's properties, and those of SVG that always take a number. */
const TAKES_NUMBERS = new RegExp(
  `^((margin|padding)${SIDE}|border${SIDE}-width|border-spacing|background-position|top|right|bottom|left|` +
    '((min|max)-)?(width|height)|font-size|(letter|word)-spacing|text-indent|vertical-align|' +
    'stroke-(width|dashoffset|dasharray)|baseline-shift|c?[xy]|r[xy]?)$',
);

/** jsdom 26 and older drop these whatever their value. */
const GEOMETRY = /^(c?[xy]|r[xy]?|d)$/;

const NUMBER = /(?<=^|[\s,])[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?(?=[\s,]|$)/gi;

/** Gives undefined for a value that a host has no cause to drop. */
function withUnits(name: string, value: string): string | undefined {
  const takesUnits = TAKES_NUMBERS.test(name) && !value.includes('(');
  const mended = takesUnits ? value.replace(NUMBER, (number) => (+number ? `${number}px` : number)) : value;
  return mended !== value || GEOMETRY.test(name) ? mended : undefined;
}

function setAgain(style: CSSStyleDeclaration, name: string, value: string, priority: string): void {
  style.setProperty(name, value, priority);
  if (!GEOMETRY.test(name) || style.getPropertyValue(name)) return;
  (style as { _setProperty?(name: string, value: string): void })._setProperty?.(name, value);
}

/** Puts back what the host left out as it read this text. */
function restoreFrom(text: string, style: CSSStyleDeclaration): void {
  for (const [, written, value, important] of text.matchAll(/(?:^|;)\s*([\w-]+)\s*:([^;!]*)(!\s*important)?/gi)) {
    const name = written.toLowerCase();
    const mended = withUnits(name, value.trim());
    if (mended && !style.getPropertyValue(name)) setAgain(style, name, mended, important ? 'important' : '');
  }
}

function forgiving(style: CSSStyleDeclaration, element: Element): CSSStyleDeclaration {
  /** The host writes the attribute anew from what it understood, so the numbers that were there get their units first. */
  function write<T>(name: string, value: unknown, priority: unknown, byHost: () => T): T {
    if (name !== 'css-text') restoreFrom(element.getAttribute('style') ?? '', style);
    const given = typeof value === 'string' || typeof value === 'number' ? String(value).trim() : '';
    const mended = withUnits(name, given);
    const before = mended && style.getPropertyValue(name);
    const result = byHost();
    if (name === 'css-text') restoreFrom(given, style);
    const after = mended && style.getPropertyValue(name);
    if (mended && after !== given && (!after || after === before)) setAgain(style, name, mended, priority as string);
    return result;
  }

  return new Proxy(style, {
    get(_, key) {
      const member: unknown = Reflect.get(style, key);
      if (typeof member !== 'function' || key === 'constructor') return member;
      // A proxy, so that a spy on the method can still be questioned.
      return new Proxy(member as HostFunction, {
        apply(method, _, values: unknown[]) {
          const byHost = (): unknown => method.apply(style, values);
          if (key !== 'setProperty' && key !== 'removeProperty') return byHost();
          return write(String(values[0]).toLowerCase(), values[1], values[2] ?? '', byHost);
        },
      });
    },
    set: (_, key, value) => write(propertyOfAttribute(String(key)), value, '', () => Reflect.set(style, key, value)),
  });
}

export function acceptUnitlessStyle(window: HostWindow, patches: Patches): void {
  const { prototype } = window.SVGElement;
  if (!Object.hasOwn(prototype, 'style')) return;
  const known = new WeakMap<object, CSSStyleDeclaration>();
  patches.wrap<SVGElement>(prototype, 'style', 'get', (element, original) => {
    const style = original() as CSSStyleDeclaration;
    if (!known.has(style)) known.set(style, forgiving(style, element));
    return known.get(style);
  });
  patches.wrap<SVGElement>(prototype, 'style', 'set', (element, original, [text]) => {
    original();
    if (typeof text === 'string') restoreFrom(text, element.style);
  });
}
