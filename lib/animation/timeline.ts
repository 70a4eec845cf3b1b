// Which interval each animation is in. Animations can start and end one another, so those that do are played together
// from time 0, interval by interval. https://www.w3.org/TR/SMIL3/smil-timing.html#Timing-BeginEnd-LifeCycle
import { LIMITS, overLimit } from '../dom/limits.js';
import { elementById } from '../dom/references.js';
import { ANIMATION_TAGS, rootOf, svgTagOf } from '../dom/tree.js';
import type { TimeCondition } from '../syntax/timing.js';
import { scriptedTimesOf } from './clock.js';
import { Timing, type Interval } from './timing.js';

type SyncBase = Extract<TimeCondition, { id: string }>;

/** The times that one `begin` or `end` attribute has come to. */
class InstanceTimes {
  private settled: number[];
  /** Those that come from another animation's current interval, and move with it. */
  private readonly linked = new Map<SyncBase, number>();

  constructor(conditions: readonly TimeCondition[], scripted: readonly number[]) {
    this.settled = [
      ...conditions.flatMap((condition) => (condition.kind === 'offset' ? condition.offset : [])),
      ...scripted,
    ];
  }

  /** Gives Infinity where there is none. */
  first(from: number, inclusive: boolean): number {
    let first = Infinity;
    for (const times of [this.settled, this.linked.values()]) {
      for (const time of times) if (time < first && (time > from || (inclusive && time === from))) first = time;
    }
    return first;
  }

  link(condition: SyncBase, time: number): void {
    this.linked.set(condition, time);
  }

  settle(condition: SyncBase): void {
    this.settled.push(this.linked.get(condition) ?? Infinity);
    this.linked.delete(condition);
  }

  forgetBefore(time: number): void {
    this.settled = this.settled.filter((instance) => instance >= time && instance < Infinity);
  }
}

export class Player {
  readonly timing: Timing;
  readonly begins: InstanceTimes;
  readonly ends: InstanceTimes;
  readonly dependents: { player: Player; times: InstanceTimes; condition: SyncBase }[] = [];
  previous: Interval | null = null;
  /** The one under way, or else the next. */
  current: Interval | null = null;

  constructor(element: Element) {
    this.timing = new Timing(element);
    this.begins = new InstanceTimes(this.timing.begin, scriptedTimesOf(element).begin);
    this.ends = new InstanceTimes(this.timing.end, scriptedTimesOf(element).end);
  }

  /** Works out the current interval again, and says whether it changed. One that has begun keeps its beginning. */
  update(now: number): boolean {
    const old = this.current;
    this.current = old && old.begin < now ? (this.intervalFrom(old.begin) ?? old) : this.nextInterval();
    return old?.begin !== this.current?.begin || old?.end !== this.current?.end;
  }

  finish(): void {
    this.previous = this.current;
    this.current = null;
    for (const times of [this.begins, this.ends]) times.forgetBefore(this.previous!.end);
    for (const { times, condition } of this.dependents) times.settle(condition);
  }

  timeFor({ kind, iteration, offset }: SyncBase): number {
    if (!this.current) return Infinity;
    const time = this.current[kind] + (iteration && iteration * this.timing.simpleDuration);
    return iteration && time >= this.current.end ? Infinity : time + offset;
  }

  private nextInterval(): Interval | null {
    if (this.previous && this.timing.restart === 'never') return null;
    let last = this.previous;
    // Those that are over before the clock starts do not count.
    do {
      last = this.intervalFrom(
        last ? this.begins.first(last.end, last.end > last.begin) : this.begins.first(-Infinity, true),
      );
    } while (last && last.begin < 0 && last.end <= 0);
    return last;
  }

  private intervalFrom(begin: number): Interval | null {
    if (begin === Infinity) return null;
    const { end: conditions, restart } = this.timing;
    const asked = this.ends.first(begin, this.previous?.end !== begin);
    if (asked === Infinity && conditions.length && conditions.every(({ kind }) => kind === 'offset')) return null;
    const restarted = restart === 'never' || restart === 'whenNotActive' ? Infinity : this.begins.first(begin, false);
    return { begin, end: Math.min(this.timing.activeEnd(begin, asked), restarted) };
  }
}

/** The animation and all that its timing depends on. */
function playersFor(animation: Element): Map<Element, Player> {
  const root = rootOf(animation);
  const players = new Map([[animation, new Player(animation)]]);
  for (const player of players.values()) {
    for (const [conditions, times] of [
      [player.timing.begin, player.begins],
      [player.timing.end, player.ends],
    ] as const) {
      for (const condition of conditions) {
        const base = 'id' in condition ? elementById(root, condition.id) : null;
        if (!base || !ANIMATION_TAGS.includes(svgTagOf(base))) continue;
        if (!players.has(base)) players.set(base, new Player(base));
        players.get(base)!.dependents.push({ player, times, condition: condition as SyncBase });
      }
    }
  }
  return players;
}

/** Passes changes on. Each animation takes only so many turns, which cuts a circle that would never settle. */
function propagate(changed: Player[], now: number): void {
  const turns = new Map<Player, number>();
  for (const source of changed) {
    for (const { player, times, condition } of source.dependents) {
      const turn = turns.get(player) ?? 0;
      if (turn > player.timing.begin.length + player.timing.end.length) continue;
      times.link(condition, source.timeFor(condition));
      if (!player.update(now)) continue;
      turns.set(player, turn + 1);
      changed.push(player);
    }
  }
}

/** The state at `time` of the animation, and of each that its timing depends on. */
export function playTogether(animation: Element, time: number): ReadonlyMap<Element, Player> {
  const byElement = playersFor(animation);
  const players = [...byElement.values()];
  propagate(
    players.filter((player) => player.update(-Infinity)),
    -Infinity,
  );
  for (let count = 0; ; count++) {
    const endOf = ({ current }: Player): number => current?.end ?? Infinity;
    const next = players.reduce((earliest, player) => (endOf(player) < endOf(earliest) ? player : earliest));
    const now = endOf(next);
    if (now > time) return byElement;
    if (count > LIMITS.intervals) throw overLimit('intervals');
    if (count * players.length > LIMITS.work) throw overLimit('work');
    next.finish();
    next.update(now);
    propagate([next], now);
  }
}

export const play = (animation: Element, time: number): Player => playTogether(animation, time).get(animation)!;
