// https://drafts.csswg.org/css-color/#serializing-sRGB-values
import colorString from 'color-string';
import { formatNumber } from '../syntax/float.js';
import { table } from '../syntax/syntax.js';
import { functionArgument, splitValue } from './property.js';
import { SYSTEM_COLORS } from './system-colors.js';

function fromHsl([hue, saturation, lightness, alpha]: number[]): number[] {
  const reach = (saturation / 100) * Math.min(lightness, 100 - lightness);
  const channel = (offset: number): number => {
    const sector = (offset + hue / 30) % 12;
    return 2.55 * (lightness - reach * Math.max(-1, Math.min(sector - 3, 9 - sector, 1)));
  };
  return [channel(0), channel(8), channel(4), alpha];
}

/** Two decimals where they give the same byte. https://drafts.csswg.org/css-color/#serializing-alpha-values */
function shortestAlpha(alpha: number): number {
  const byte = Math.round(alpha * 255);
  const short = Math.round(byte / 2.55) / 100;
  return Math.round(short * 255) === byte ? short : +(byte / 255).toFixed(3);
}

/** Longer than any sRGB colour, and short enough for the library's regular expressions. */
const MAX_LENGTH = 200;

/** Such as `rgb(NaN, 0, 0)`, which scripts write by mistake. */
const WORD_AS_CHANNEL = /^(rgb|hsl)a?\((?!\s*from\b)([^(]*[\s,/])?(?!none\b)[a-z]+[\s,/)]/;

const OTHER_COLOR = /^(currentcolor$|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color(-mix)?|light-dark)\(.*\)$)/s;

/** What 100% is of each channel. https://drafts.csswg.org/css-color/#serializing-lab-lch */
const LAB_RANGES = table({ lab: [100, 125, 125], lch: [100, 150, NaN], oklab: [1, 0.4, 0.4], oklch: [1, 0.4, NaN] });

/** Gives null unless its channels are plain numbers. */
function spellLab(text: string): string | null {
  const [, space = '', list = ''] = /^(\w+)\(([-\d\s./%deg]*)\)$/.exec(text) ?? [];
  const ranges = LAB_RANGES[space];
  const words = list.trim().split(/[\s/]+/);
  if (!ranges || words.length < 3 || words.length > 4) return null;
  const numbers = words.map((word, i) => parseFloat(word) * (word.endsWith('%') ? (ranges[i] ?? 1) / 100 : 1));
  if (numbers.some(isNaN)) return null;
  const alpha = numbers[3] < 1 ? ` / ${formatNumber(numbers[3])}` : '';
  return `${space}(${numbers.slice(0, 3).map(formatNumber).join(' ')}${alpha})`;
}

/** An sRGB or Lab colour as browsers spell it, any other as it was written, or null. The theme is the light one. */
export function parseColor(text: string): string | null {
  const lowered = (splitValue(functionArgument('light-dark', text) ?? '', /,/)[0] || text).toLowerCase();
  const isShort = text.length <= MAX_LENGTH;
  if (isShort && WORD_AS_CHANNEL.test(lowered)) return null;
  const color = isShort && colorString.get(SYSTEM_COLORS[lowered] ?? lowered);
  if (!color || color.model === 'hwb') return OTHER_COLOR.test(lowered) ? (spellLab(lowered) ?? lowered) : null;
  const channels = color.model === 'hsl' ? fromHsl(color.value) : color.value;
  const rgb = channels
    .slice(0, 3)
    .map((channel) => Math.round(channel + 1e-9))
    .join(', ');
  return channels[3] < 1 ? `rgba(${rgb}, ${shortestAlpha(channels[3])})` : `rgb(${rgb})`;
}
