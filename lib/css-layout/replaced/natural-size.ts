// The natural dimensions of replaced elements. https://html.spec.whatwg.org/multipage/rendering.html#replaced-elements
import { isDataUrl } from '../../resources/data-url.js';
import { naturalSizeFrom, naturalSizeOfImage, type NaturalSize } from '../../resources/natural-size.js';
import { perNode } from '../../scene/kept.js';
import type { StyledNode } from '../../scene/styled-node.js';
import { computeLength, hasPercentage, usedLength } from '../../style/property.js';
import { lengthSyntax } from '../../syntax/length.js';
import { viewBoxSyntax } from '../../syntax/view-box.js';

const NONE: NaturalSize = { width: null, height: null, aspectRatio: null };

const REPLACED = new Set(['img', 'canvas', 'iframe', 'video', 'audio', 'object', 'embed']);

export function isReplaced(node: StyledNode): boolean {
  if (!REPLACED.has(node.htmlTag)) return node.tag === 'svg';
  // With nothing to show, an object shows its children.
  return (
    node.htmlTag !== 'object' ||
    node.written('data') !== null ||
    node.written('type') !== null ||
    !node.children().length
  );
}

/** https://svgwg.org/svg2-draft/coords.html#SizingSVGInCSS */
function sizeOfSvg(svg: StyledNode): NaturalSize {
  const [width, height] = ['width', 'height'].map((name) => {
    const length = svg.attribute(name, lengthSyntax);
    if (!length || length.value < 0 || hasPercentage(length)) return null;
    return Math.max(
      0,
      usedLength(
        computeLength(length, (unit) => svg.unitSize(unit)),
        0,
      ),
    );
  });
  return naturalSizeFrom(width, height, svg.attribute('viewBox', viewBoxSyntax));
}

function sizeOfCanvas(canvas: StyledNode): NaturalSize {
  const side = (name: string, initial: number): number => {
    const size = parseInt(canvas.written(name) ?? '', 10);
    return size >= 0 && size < 2 ** 31 ? size : initial;
  };
  return naturalSizeFrom(side('width', 300), side('height', 150), null);
}

const BROKEN_IMAGE_ICON = 16;

function sizeOfImg(img: StyledNode): NaturalSize {
  const src = img.written('src');
  const side = isDataUrl(src) && img.written('alt') !== '' ? BROKEN_IMAGE_ICON : 0;
  return naturalSizeOfImage(src) ?? { ...NONE, width: side, height: side };
}

/** Nothing is fetched, so an image that is not in its URL is one that has yet to load. */
export const naturalSizeOf = perNode((node): NaturalSize => {
  if (node.tag) return sizeOfSvg(node);
  if (node.htmlTag === 'canvas') return sizeOfCanvas(node);
  if (node.htmlTag === 'audio') return { width: 300, height: 54, aspectRatio: null };
  if (node.htmlTag === 'img') return sizeOfImg(node);
  if (node.htmlTag === 'iframe') return NONE;
  return (
    naturalSizeOfImage(
      node.written(node.htmlTag === 'video' ? 'poster' : node.htmlTag === 'object' ? 'data' : 'src'),
    ) ?? NONE
  );
});
