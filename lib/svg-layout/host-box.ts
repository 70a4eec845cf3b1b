// The box that a user's mock of `getBoundingClientRect` gives an outermost svg.
import { rect, type Rect } from '../geometry/rect.js';

let asking = false;

/** While this is true our own `getBoundingClientRect` passes the call on to the host's, and so does a spy on it. */
export const isAskingHost = (): boolean => asking;

/** Our members that have only the host's own behind them. That gives zeros, and slowly, so it is not asked. */
export const overHostsOwn = new WeakSet<object>();

export function mayBeMocked({ getBoundingClientRect: method }: Element): boolean {
  return typeof method === 'function' && !overHostsOwn.has(method);
}

export function hostBoxOf(svg: Element): Rect | null {
  if (asking) return null;
  asking = true;
  try {
    const { x, y, left = x, top = y, width, height } = (svg.getBoundingClientRect() ?? {}) as Partial<DOMRect>;
    return width || height ? rect(left || 0, top || 0, width || 0, height || 0) : null;
  } finally {
    asking = false;
  }
}
