// Reads a page's boxes through the public DOM, and changes nothing.

const nameOf = (element) =>
  element.localName +
  (element.id
    ? `#${element.id}`
    : [...element.classList]
        .slice(0, 2)
        .map((name) => `.${name}`)
        .join(''));

export const sizeOf = ({ width, height }) => `${Number(width.toFixed(1))} × ${Number(height.toFixed(1))}`;

/** The elements that have boxes, parents first, and the outermost that `display: none` hides. An svg is one box. */
export function findBoxes(root) {
  const window = root.ownerDocument.defaultView;
  const boxes = [];
  const hidden = [];
  function visit(element, parent) {
    if (element.matches('head, link, meta, title, script, style, template, br, wbr')) return;
    const { display } = window.getComputedStyle(element);
    if (display === 'none') return hidden.push(nameOf(element));
    if (element.getClientRects().length > 0) {
      const { x, y, width, height } = element.getBoundingClientRect();
      const box = { element, name: nameOf(element), parent, depth: parent ? parent.depth + 1 : 0 };
      boxes.push(Object.assign(box, { x, y, width, height, isCollapsed: width === 0 || height === 0 }));
      parent = box;
    }
    if (element.localName === 'svg') return;
    for (const child of [...(element.shadowRoot?.children ?? []), ...element.children]) visit(child, parent);
  }
  visit(root, null);
  return { boxes, hidden };
}

function* styleRules(rules, window) {
  for (const rule of rules) {
    if (rule.selectorText) yield rule;
    else if (rule.cssRules && (!rule.media || window.matchMedia(rule.media.mediaText).matches)) {
      yield* styleRules(rule.cssRules, window);
    }
  }
}

function matches(element, selector) {
  try {
    return element.matches(selector);
  } catch {
    return false; // A sheet may hold selectors that the host does not know.
  }
}

/** What the page declares for a property of an element. `getComputedStyle` would only say `0px`. */
function declarations(element, property) {
  const { styleSheets, defaultView } = element.ownerDocument;
  return [...styleSheets]
    .flatMap((sheet) => [...styleRules(sheet.cssRules, defaultView)])
    .filter((rule) => rule.style.getPropertyValue(property) && matches(element, rule.selectorText))
    .concat(element.style?.getPropertyValue(property) ? [element] : [])
    .map(({ style }) => `${property}: ${style.getPropertyValue(property)}`);
}

/**
 * A sentence on each box where a collapse may start: the outermost, and any that declares the side that is 0 in a parent
 * that does not.
 */
export function explainCollapses(boxes) {
  return boxes.flatMap((box) => {
    if (!box.isCollapsed) return [];
    const side = box.height === 0 ? 'height' : 'width';
    const [own, parents] = [box, box.parent].map((each) => each && declarations(each.element, side).join(' and '));
    if (box.parent?.isCollapsed && (!own || parents)) return [];
    const ofParent = box.parent ? `, and its parent ${box.parent.name} declares ${parents || `no ${side}`}` : '';
    return `${box.name} is ${sizeOf(box)}. It declares ${own || `no ${side}`}${ofParent}.`;
  });
}
