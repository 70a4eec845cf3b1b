// The box that the host, or a user's mock of `getBoundingClientRect`, gives an outermost svg.
import { rect, type Rect } from '../geometry/rect.js';

let asking = false;

/** While this is true our own `getBoundingClientRect` passes the call on to the host's, and so does a spy on it. */
export const isAskingHost = (): boolean => asking;

export function hostBoxOf(svg: Element): Rect | null {
  if (asking || typeof svg.getBoundingClientRect !== 'function') return null;
  asking = true;
  try {
    const { x, y, left = x, top = y, width, height } = (svg.getBoundingClientRect() ?? {}) as Partial<DOMRect>;
    return width || height ? rect(left || 0, top || 0, width || 0, height || 0) : null;
  } finally {
    asking = false;
  }
}
