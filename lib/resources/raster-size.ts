// The size that a bitmap's header states. Its signature tells the format, whatever type the URL names.
// https://mimesniff.spec.whatwg.org/#matching-an-image-type-pattern
import type { Size } from '../geometry/rect.js';
import { textAt, type Bytes } from './data-url.js';

/** Gives NaN past the end. */
function numberAt(bytes: Bytes, start: number, count: number, order: 'big' | 'little'): number {
  let number = 0;
  for (let i = 0; i < count; i++) number = number * 256 + bytes.at(start + (order === 'big' ? i : count - 1 - i));
  return number;
}

const sizeAt = (bytes: Bytes, start: number, count: number, order: 'big' | 'little'): Size => ({
  width: numberAt(bytes, start, count, order),
  height: numberAt(bytes, start + count, count, order),
});

const ORIENTATION_TAG = 0x112;

/** Whether the Exif data at `start` turn the picture on its side. https://www.w3.org/TR/css-images/#the-image-orientation */
function isTurned(bytes: Bytes, start: number): boolean {
  const order = textAt(bytes, start, 2) === 'II' ? 'little' : 'big';
  const directory = start + numberAt(bytes, start + 4, 4, order);
  const end = Math.min(bytes.length, directory + 2 + 12 * numberAt(bytes, directory, 2, order));
  for (let entry = directory + 2; entry < end; entry += 12) {
    if (numberAt(bytes, entry, 2, order) !== ORIENTATION_TAG) continue;
    return [5, 6, 7, 8].includes(numberAt(bytes, entry + 8, 2, order));
  }
  return false;
}

function oriented({ width, height }: Size, bytes: Bytes, exif: number | undefined): Size {
  return exif !== undefined && isTurned(bytes, exif) ? { width: height, height: width } : { width, height };
}

/** https://www.w3.org/TR/png-3/#5Chunk-layout */
function pngSize(bytes: Bytes): Size | null {
  const HEADER_LENGTH = 33;
  if (textAt(bytes, 12, 4) !== 'IHDR' || bytes.length < HEADER_LENGTH) return null;
  let exif: number | undefined;
  for (let chunk = 8; chunk < bytes.length; chunk += 12 + numberAt(bytes, chunk, 4, 'big')) {
    const type = textAt(bytes, chunk + 4, 4);
    if (type === 'IDAT' || !/^[a-z]{4}$/i.test(type)) break;
    if (type === 'eXIf') exif ??= chunk + 8;
  }
  return oriented(sizeAt(bytes, 16, 4, 'big'), bytes, exif);
}

const START_OF_FRAME = [0xc0, 0xc1, 0xc2];
const START_OF_SCAN = 0xda;
const EXIF_SEGMENT = 0xe1;

/** https://www.w3.org/Graphics/JPEG/itu-t81.pdf, annex B */
function jpegSize(bytes: Bytes): Size | null {
  let size: Size | undefined;
  let exif: number | undefined;
  for (let at = 2; at < bytes.length;) {
    const marker = bytes.at(at + 1);
    // Decoders skip padding and stray bytes between segments.
    if (bytes.at(at) !== 0xff || marker === 0xff || marker === 0) {
      at++;
      continue;
    }
    if (marker === START_OF_SCAN) break;
    if (marker === EXIF_SEGMENT && textAt(bytes, at + 4, 5) === 'Exif\0') exif ??= at + 10;
    if (START_OF_FRAME.includes(marker)) {
      size ??= { height: numberAt(bytes, at + 5, 2, 'big'), width: numberAt(bytes, at + 7, 2, 'big') };
    }
    at += 2 + numberAt(bytes, at + 2, 2, 'big');
  }
  return size ? oriented(size, bytes, exif) : null;
}

/** https://www.rfc-editor.org/rfc/rfc9649 */
function webpSize(bytes: Bytes): Size | null {
  const kind = textAt(bytes, 12, 4);
  const FOURTEEN_BITS = 1 << 14;
  if (kind === 'VP8L') {
    const bits = numberAt(bytes, 21, 4, 'little');
    return { width: (bits % FOURTEEN_BITS) + 1, height: (Math.floor(bits / FOURTEEN_BITS) % FOURTEEN_BITS) + 1 };
  }
  if (kind === 'VP8X') {
    const { width, height } = sizeAt(bytes, 24, 3, 'little');
    return { width: width + 1, height: height + 1 };
  }
  const { width, height } = sizeAt(bytes, 26, 2, 'little');
  return kind === 'VP8 ' ? { width: width % FOURTEEN_BITS, height: height % FOURTEEN_BITS } : null;
}

/** A negative height says that the rows run downwards. */
function bmpSize(bytes: Bytes): Size {
  const OLD_HEADER_LENGTH = 12;
  const { width, height } = sizeAt(bytes, 18, bytes.at(14) === OLD_HEADER_LENGTH ? 2 : 4, 'little');
  return { width, height: Math.abs(height | 0) };
}

/** Of the largest of its pictures. A side of 256 is written as 0. */
function iconSize(bytes: Bytes): Size {
  let largest = { width: 0, height: 0 };
  for (let i = 0; i < numberAt(bytes, 4, 2, 'little') && 22 + 16 * i <= bytes.length; i++) {
    const [width, height] = [6, 7].map((place) => bytes.at(place + 16 * i) || 256);
    if (width * height > largest.width * largest.height) largest = { width, height };
  }
  return largest;
}

function statedSize(bytes: Bytes): Size | null {
  const signature = textAt(bytes, 0, 12);
  if (signature.startsWith('\x89PNG\r\n\x1a\n')) return pngSize(bytes);
  if (signature.startsWith('\xff\xd8\xff')) return jpegSize(bytes);
  if (/^GIF8[79]a/.test(signature)) return sizeAt(bytes, 6, 2, 'little');
  if (signature.startsWith('BM')) return bmpSize(bytes);
  if (signature.startsWith('\0\0\x01\0')) return iconSize(bytes);
  return /^RIFF[^]{4}WEBP/.test(signature) ? webpSize(bytes) : null;
}

/** Gives null for what is no PNG, JPEG, GIF, WebP, BMP or ICO, or ends before it has stated a size. */
export function rasterSizeOf(bytes: Bytes): Size | null {
  const size = statedSize(bytes);
  return size && size.width > 0 && size.height > 0 ? size : null;
}
