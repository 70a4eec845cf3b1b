// The parser alone, which is a fifth of the package, and which its published types leave out.
declare module 'css-tree/parser' {
  export { parse as default } from 'css-tree';
}

declare module 'css-tree/utils' {
  export { string } from 'css-tree';
}
