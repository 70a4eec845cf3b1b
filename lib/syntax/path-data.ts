// https://svgwg.org/svg2-draft/paths.html#PathDataBNF
import { formatNumber } from './float.js';
import { Scanner } from './scanner.js';
import { table, type Syntax } from './syntax.js';

export interface PathCommand {
  /** The command's letter, in lower case where it is relative. */
  readonly type: string;
  readonly values: readonly number[];
}

// prettier-ignore
const VALUE_COUNTS = table({
  M: 2, L: 2, H: 1, V: 1, C: 6, S: 4, Q: 4, T: 2, A: 7, Z: 0,
  m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7, z: 0,
});

const isArcFlag = (type: string, index: number): boolean =>
  (index === 3 || index === 4) && (type === 'a' || type === 'A');

function readFlag(scanner: Scanner): number | null {
  if (scanner.eat('0')) return 0;
  return scanner.eat('1') ? 1 : null;
}

function readValues(scanner: Scanner, type: string): number[] | null {
  const values = new Array<number>(VALUE_COUNTS[type]!);
  for (let i = 0; i < values.length; i++) {
    const value = isArcFlag(type, i) ? readFlag(scanner) : scanner.float();
    if (value === null) return null;
    values[i] = value;
    scanner.skipCommaSpace();
  }
  return values;
}

/** The command that numbers with no letter before them repeat. */
function implicitType(previous: string): string | null {
  if (previous === 'M') return 'L';
  if (previous === 'm') return 'l';
  return VALUE_COUNTS[previous] ? previous : null;
}

/** Visits the commands before the first error, and says whether there was none. */
function scanPathData(text: string, visit: (command: PathCommand) => void): boolean {
  const scanner = new Scanner(text);
  let type: string | null = '';
  scanner.skipSpace();
  if (!/[Mm]/.test(scanner.peek())) return scanner.atEnd();
  while (!scanner.atEnd()) {
    const letter = scanner.peek();
    if (letter >= 'A' && VALUE_COUNTS[letter] !== undefined) {
      type = letter;
      scanner.position++;
      scanner.skipSpace();
    } else type = implicitType(type);
    const values = type && readValues(scanner, type);
    if (!type || !values) return false;
    visit({ type, values });
  }
  return true;
}

/** An array of commands, or text that is read anew each time. Finding a path's bounds then keeps none of it in memory. */
export interface PathData {
  forEach(visit: (command: PathCommand) => void): void;
}

export function commandsOf(data: PathData): PathCommand[] {
  const commands: PathCommand[] = [];
  data.forEach((command) => commands.push(command));
  return commands;
}

/** Gives null for text with an error in it. */
export function parseWholePathData(text: string): PathCommand[] | null {
  const commands: PathCommand[] = [];
  return scanPathData(text, (command) => commands.push(command)) ? commands : null;
}

/** The commands before the first that could not be written as path data. */
export function validCommands(commands: readonly PathCommand[]): PathCommand[] {
  let count = 0;
  for (const { type, values } of commands) {
    const flagsFit = values.every((value, i) => !isArcFlag(type, i) || value === 0 || value === 1);
    if (VALUE_COUNTS[type] !== values.length || !flagsFit || (count === 0 && type !== 'M' && type !== 'm')) break;
    count++;
  }
  return commands.slice(0, count);
}

export const pathDataSyntax: Syntax<PathData> = {
  parse: (text) => ({ forEach: (visit) => scanPathData(text, visit) }),
  serialize: (data) =>
    commandsOf(data)
      .map(({ type, values }) => [type, ...values.map(formatNumber)].join(' '))
      .join(' '),
};
