import { listSyntax, type Syntax } from './syntax.js';

export const stringSyntax: Syntax<string> = { parse: String, serialize: String };

export const booleanSyntax: Syntax<boolean> = {
  parse: (text) => (text === 'true' || text === 'false' ? text === 'true' : null),
  serialize: String,
};

export const withoutComments = (css: string): string => css.replace(/\/\*[\s\S]*?(\*\/|$)/g, ' ');

export const splitOnSpace = (text: string): string[] => text.split(/[ \t\n\f\r]+/).filter(Boolean);

export const spaceSeparatedSyntax = listSyntax<string>(splitOnSpace, String);

export const commaSeparatedSyntax = listSyntax<string>(
  (text) => text.split(',').map((token) => token.trim()),
  String,
  ',',
);

/** https://drafts.csswg.org/cssom/#idl-attribute-to-css-property */
export const propertyOfAttribute = (name: string): string =>
  name === 'cssFloat' ? 'float' : name.replace(/[A-Z]|^webkit(?=[A-Z])/g, (start) => `-${start.toLowerCase()}`);
