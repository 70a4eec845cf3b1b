// https://drafts.csswg.org/css-color/#serializing-sRGB-values
import colorString from 'color-string';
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

/** An sRGB colour as browsers spell it, a colour of another space as it was written, or null. */
export function parseColor(text: string): string | null {
  const lowered = text.toLowerCase();
  const isShort = text.length <= MAX_LENGTH;
  if (isShort && WORD_AS_CHANNEL.test(lowered)) return null;
  const color = isShort && colorString.get(SYSTEM_COLORS[lowered] ?? lowered);
  if (!color || color.model === 'hwb') return OTHER_COLOR.test(lowered) ? lowered : null;
  const channels = color.model === 'hsl' ? fromHsl(color.value) : color.value;
  const rgb = channels
    .slice(0, 3)
    .map((channel) => Math.round(channel + 1e-9))
    .join(', ');
  return channels[3] < 1 ? `rgba(${rgb}, ${shortestAlpha(channels[3])})` : `rgb(${rgb})`;
}
