import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from 'chai';
import { readSvg } from '../examples/read-svg.js';
import { each, SVG } from './dom/page.js';

describe('the main example', () => {
  const DRAWING = `<svg xmlns="${SVG}">\n<rect id="é" width="3" height="4" transform="translate(1) scale(2)"/>\n</svg>`;
  let directory;
  before(() => (directory = mkdtempSync(join(tmpdir(), 'example-'))));
  after(() => rmSync(directory, { recursive: true }));

  function save(content) {
    writeFileSync(join(directory, 'input.svg'), content);
    return join(directory, 'input.svg');
  }
  const run = (content) =>
    spawnSync(process.execPath, ['examples/edit-transforms.js', save(content), join(directory, 'boxes.svg')], {
      encoding: 'utf8',
    });

  it('prints the edited drawing, and writes one with the boxes', () => {
    expect(run(DRAWING).stdout).to.include('transform="matrix(2 0 0 2 1 0)"');
    expect(readFileSync(join(directory, 'boxes.svg'), 'utf8')).to.include('d="M0 0h3v4h-3z"');
  });

  it('fails with the cause for malformed XML', () => {
    const { status, stderr } = run('<svg><g></svg>');
    expect([status, stderr.includes('not well-formed XML, at 1:14')]).to.eql([1, true]);
  });

  describe('reads the same drawing', () => {
    each(
      [
        ['with a byte-order mark', `\ufeff${DRAWING}`],
        ['in UTF-16', Buffer.from(`\ufeff${DRAWING}`, 'utf16le')],
        ['in big-endian UTF-16', Buffer.from(`\ufeff${DRAWING}`, 'utf16le').swap16()],
        ['in a declared code page', Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${DRAWING}`, 'latin1')],
        ['with CRLF', DRAWING.replaceAll('\n', '\r\n')],
        [
          'with a declaration, a doctype and a comment',
          `\n<?xml version="1.0"?><!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd"><!-- a -->${DRAWING}`,
        ],
      ],
      (content) => expect(readSvg(save(content)).document.documentElement.outerHTML).to.equal(DRAWING),
    );
  });

  describe('names the cause', () => {
    each(
      [
        ['for an empty file', '', 'it is empty'],
        ['for a picture', Buffer.from([0x89, 0x50, 0x4e, 0x47]), 'it is not text'],
        ['for a page', '<html/>', 'its root element is <html>'],
        ['for an svg with no namespace', '<svg/>', 'lacks xmlns'],
      ],
      (content, cause) => expect(() => readSvg(save(content))).to.throw(cause),
    );
  });
});
