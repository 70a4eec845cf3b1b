// An animation's timing attributes, and where it stands within one interval. https://www.w3.org/TR/smil-animation/#Timing
import { attributeText, readAttribute } from '../dom/attribute.js';
import { numberSyntax } from '../syntax/numbers.js';
import { conditionsSyntax, durationSyntax, type TimeCondition } from '../syntax/timing.js';

export interface Interval {
  readonly begin: number;
  readonly end: number;
}

export interface Sample {
  /** When its interval began. Later animations lie on top of earlier ones. */
  readonly begin: number;
  readonly iteration: number;
  /** From 0 to 1 through the simple duration. */
  readonly progress: number;
}

const AT_ZERO: readonly TimeCondition[] = [{ kind: 'offset', offset: 0 }];

export class Timing {
  readonly begin: readonly TimeCondition[];
  readonly end: readonly TimeCondition[];
  readonly restart: string | null;
  readonly simpleDuration: number;
  private readonly repeatingDuration: number;
  private readonly min: number;
  private readonly max: number;
  private readonly freezes: boolean;

  constructor(element: Element) {
    // Zero is as invalid as malformed text for each of these.
    const duration = (name: string): number | null => readAttribute(element, name, durationSyntax) || null;
    const countText = attributeText(element, 'repeatCount')?.trim() ?? '';
    const count = countText === 'indefinite' ? Infinity : Math.max(0, numberSyntax.parse(countText) ?? 0);
    const repeatDur = duration('repeatDur');
    const [min, max] = [duration('min') ?? 0, duration('max') ?? Infinity];
    this.begin = readAttribute(element, 'begin', conditionsSyntax) ?? AT_ZERO;
    this.end = readAttribute(element, 'end', conditionsSyntax) ?? [];
    this.restart = attributeText(element, 'restart');
    this.simpleDuration = duration('dur') ?? Infinity;
    this.repeatingDuration = Math.min(
      this.simpleDuration * (count || (repeatDur ? Infinity : 1)),
      repeatDur ?? Infinity,
    );
    [this.min, this.max] = min <= max && isFinite(min) ? [min, max] : [0, Infinity];
    this.freezes = attributeText(element, 'fill') === 'freeze';
  }

  /** https://www.w3.org/TR/SMIL3/smil-timing.html#Timing-ComputingActiveDur */
  activeEnd(begin: number, askedEnd: number): number {
    const duration = Math.min(this.repeatingDuration, askedEnd - begin);
    if (duration === askedEnd - begin && duration >= this.min && duration <= this.max) return askedEnd;
    return begin + Math.min(this.max, Math.max(this.min, duration));
  }

  /** Gives null where the animation has no effect. The interval must have begun. */
  sample({ begin, end }: Interval, time: number): Sample | null {
    const stop = Math.min(end, begin + this.repeatingDuration);
    const ended = time >= stop;
    if (ended && !this.freezes) return null;
    const exact = (Math.min(time, stop) - begin) / this.simpleDuration;
    const cycles = Math.abs(exact - Math.round(exact)) < 1e-9 ? Math.round(exact) : exact;
    // Frozen at the end of an iteration, it shows that end and not the start of the next.
    const iteration = ended && cycles > 0 ? Math.ceil(cycles) - 1 : Math.floor(cycles);
    return { begin, iteration, progress: cycles - iteration };
  }
}
