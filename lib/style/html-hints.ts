// https://html.spec.whatwg.org/multipage/rendering.html#presentational-hints

/** The declarations that an HTML element's attributes stand for. */
export function presentationalHints(_tag: string, written: (name: string) => string | null): string {
  return written('dir')?.toLowerCase() === 'rtl' ? 'direction:rtl' : '';
}
