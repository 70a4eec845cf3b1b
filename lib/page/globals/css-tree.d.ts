// The package's published types leave out this entry, which is a small part of it.
declare module 'css-tree/utils' {
  export { ident } from 'css-tree';
}
