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

interface Reusable extends PathCommand {
  readonly values: number[];
  readonly isArc: boolean;
  /** The code of the command that further numbers repeat, or 0. */
  readonly repeats: number;
}

const codeOf = (letter: string): number => letter.charCodeAt(0);

/** By the code of its letter, the one object that each command of a type is read into. A map has 100,000 commands. */
const COMMANDS: (Reusable | undefined)[] = [];
for (const type of Object.keys(VALUE_COUNTS)) {
  const values: number[] = [];
  while (values.length < VALUE_COUNTS[type]!) values.push(NaN);
  const repeats = values.length && codeOf(type.replace('M', 'L').replace('m', 'l'));
  COMMANDS[codeOf(type)] = { type, values, isArc: isArcFlag(type, 3), repeats };
}

function readValues(scanner: Scanner, { type, values, isArc }: Reusable): boolean {
  for (let i = 0; i < values.length; i++) {
    if (!isArc || !isArcFlag(type, i)) {
      if (!scanner.scanFloat()) return false;
      values[i] = scanner.value;
    } else if (scanner.eat('0')) values[i] = 0;
    else if (scanner.eat('1')) values[i] = 1;
    else return false;
    scanner.skipCommaSpace();
  }
  return true;
}

/** Visits the commands before the first error, and says whether there was none. */
function scanPathData(text: string, visit: (command: PathCommand) => void): boolean {
  const scanner = new Scanner(text);
  let repeats = 0;
  scanner.skipSpace();
  if (!/[Mm]/.test(scanner.peek())) return scanner.atEnd();
  while (!scanner.atEnd()) {
    const named = COMMANDS[scanner.peekCode()];
    if (named) {
      scanner.position++;
      scanner.skipSpace();
    }
    const command = named ?? COMMANDS[repeats];
    if (!command || !readValues(scanner, command)) return false;
    visit(command);
    ({ repeats } = command);
  }
  return true;
}

const copyOf = ({ type, values }: PathCommand): PathCommand => ({ type, values: values.slice() });

/**
 * An array of commands, or text that is read anew each time. Finding a path's bounds then keeps none of it in memory.
 * A command may be written over once it has been visited.
 */
export interface PathData {
  forEach(visit: (command: PathCommand) => void): void;
}

export function commandsOf(data: PathData): PathCommand[] {
  const commands: PathCommand[] = [];
  data.forEach((command) => commands.push(copyOf(command)));
  return commands;
}

/** Gives null for text with an error in it. */
export function parseWholePathData(text: string): PathCommand[] | null {
  const commands: PathCommand[] = [];
  return scanPathData(text, (command) => commands.push(copyOf(command))) ? commands : null;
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
