export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');
export const nest = (count, open, inner, close) => open.repeat(count) + inner + close.repeat(count);
