// https://fetch.spec.whatwg.org/#data-url-processor

/** Bytes that are decoded as they are asked for, so that a header costs no more than its own length. */
export interface Bytes {
  readonly length: number;
  /** Gives NaN past the end. */
  at(index: number): number;
}

export interface DataUrl {
  /** The essence of the MIME type, in lower case. */
  readonly type: string;
  readonly body: Bytes;
}

const BASE64_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** https://infra.spec.whatwg.org/#forgiving-base64-decode */
function decodeBase64(source: string): Bytes | null {
  const padded = source.replace(/[\t\n\f\r ]+/g, '');
  const text = padded.length % 4 ? padded : padded.slice(0, -2) + padded.slice(-2).replace(/=+$/, '');
  if (text.length % 4 === 1 || /[^A-Za-z\d+/]/.test(text)) return null;
  const length = Math.floor((text.length * 3) / 4);
  const digit = (index: number): number => BASE64_DIGITS.indexOf(text.charAt(index));
  return {
    length,
    at(index) {
      if (!(index < length)) return NaN;
      const first = Math.floor((index * 4) / 3);
      return (((digit(first) << 6) | digit(first + 1)) >> (4 - 2 * (index % 3))) & 0xff;
    },
  };
}

export const isDataUrl = (url: string | null): url is string => url !== null && /^\s*data:/i.test(url);

/** Gives null for any other URL, and for a malformed one. */
export function parseDataUrl(url: string): DataUrl | null {
  const head = /^\s*data:([^,#]*),/i.exec(url);
  if (!head) return null;
  const fragment = url.indexOf('#');
  const written = url.slice(head[0].length, fragment < 0 ? undefined : fragment);
  // This gives a character for each byte. Those beyond ASCII stay as they are: no header that is read has any.
  const text = unescape(written.replace(/[\t\n\r]+/g, ''));
  const [type, ...parameters] = head[1].split(';').map((part) => part.trim().toLowerCase());
  const body =
    parameters.at(-1) === 'base64'
      ? decodeBase64(text)
      : { length: text.length, at: (index: number) => text.charCodeAt(index) };
  return body && { type, body };
}

export function arrayOf(bytes: Bytes, start = 0, count = bytes.length): Uint8Array {
  const array = new Uint8Array(Math.max(0, Math.min(count, bytes.length - start)));
  for (let i = 0; i < array.length; i++) array[i] = bytes.at(start + i);
  return array;
}

const ARGUMENTS_AT_ONCE = 4096;

/** Each byte as the character of that code. */
export function textAt(bytes: Bytes, start: number, count: number): string {
  const array = arrayOf(bytes, start, count);
  let text = '';
  for (let i = 0; i < array.length; i += ARGUMENTS_AT_ONCE) {
    text += String.fromCharCode(...array.subarray(i, i + ARGUMENTS_AT_ONCE));
  }
  return text;
}
