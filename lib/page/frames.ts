// A window's frames. One runs only after a change. https://html.spec.whatwg.org/multipage/webappapis.html#update-the-rendering
import { reportException } from '../bindings/events.js';
import { Patches } from '../bindings/patches.js';
import type { HostWindow } from '../dom/settings.js';
import type { Realm } from '../bindings/realm.js';
import { onChange } from '../scene/changes.js';
import { aroundAdvances, fakeClockOf, realTimers } from './fake-clock.js';
import type { PageFeature } from './feature.js';

/** The callbacks of `requestAnimationFrame` run between these two halves. */
const EARLY_PHASES = ['tasks', 'scroll', 'media'] as const;
const LATE_PHASES = ['resize', 'intersection'] as const;

export type Phase = (typeof EARLY_PHASES | typeof LATE_PHASES)[number];

/** Gives true where it has left work for the next frame. */
type Step = () => boolean | void;

/** After so many frames that each ask for the next, they slow down to a screen's pace and let the process end. */
const EAGER_FRAMES = 10;
const FRAME_TIME = 16;

export class Frames {
  private readonly timers = realTimers();
  private readonly onceSteps = new Map<Phase, Set<Step>>();
  private readonly watchers = new Map<Step, Phase>();
  private readonly clockPatches = new Patches();
  private clock: object | undefined;
  private unsubscribe: (() => void) | undefined;
  private timer: unknown;
  private isRunning = false;
  private isStopped = false;
  private unfinishedFrames = 0;
  /** The handles of the host's animation frame callbacks that have yet to run. */
  private readonly animations = new Set<unknown>();
  private animationFrame = 0;
  /** Whether the early half has run for such callbacks, and the late half is still to come. */
  private isAnimating = false;

  constructor(
    readonly window: HostWindow,
    readonly realm: Realm,
    readonly document = window.document,
  ) {}

  /** jsdom takes the document from a closed window. */
  get isOver(): boolean {
    return this.isStopped || !this.window.document || this.window.closed;
  }

  /** Runs the step in the next frame, once however often it is asked for. */
  once(phase: Phase, step: Step): void {
    this.onceSteps.set(phase, (this.onceSteps.get(phase) ?? new Set<Step>()).add(step));
    this.request();
  }

  /** Runs the step in the next frame, and in the one after each change. */
  watch(phase: Phase, step: Step): void {
    if (this.isOver) return;
    this.watchers.set(step, phase);
    this.unsubscribe ??= onChange(this.document, () => this.request());
    this.request();
  }

  unwatch(step: Step): void {
    this.watchers.delete(step);
    if (this.watchers.size) return;
    this.unsubscribe?.();
    this.unsubscribe = undefined;
    if (!this.onceSteps.size) this.cancelTimer();
  }

  stop(): void {
    this.isStopped = true;
    this.onceSteps.clear();
    for (const step of this.watchers.keys()) this.unwatch(step);
    this.cancelTimer();
    this.clockPatches.undo();
  }

  /** Puts a callback of `requestAnimationFrame` in its place in a frame. `schedule` hands it to the host. */
  animate(callback: FrameRequestCallback, schedule: (callback: FrameRequestCallback) => unknown): unknown {
    const requestedIn = this.animationFrame;
    // A stub may call back before it gives a handle.
    let handle: unknown = undefined;
    let hasRun = false;
    handle = schedule((time) => {
      hasRun = true;
      this.animations.delete(handle);
      if (handle !== undefined && requestedIn === this.animationFrame) this.beginAnimationFrame();
      callback(time);
    });
    if (!hasRun) this.animations.add(handle);
    return handle;
  }

  cancelAnimation(handle: unknown): void {
    this.animations.delete(handle);
  }

  private beginAnimationFrame(): void {
    this.animationFrame++;
    if (this.isAnimating) this.run(LATE_PHASES);
    this.run(EARLY_PHASES);
    this.isAnimating = true;
    this.cancelTimer();
    this.request();
  }

  private request(): void {
    if (this.isOver || (!this.watchers.size && !this.onceSteps.size)) {
      this.isAnimating = false;
      return;
    }
    this.followFakeClock();
    if (this.timer !== undefined) return;
    const isEndless = this.unfinishedFrames > EAGER_FRAMES;
    this.setTimer(isEndless ? FRAME_TIME : 0, () => {
      // The host's frame is near. A timer stands by, since a stub of `requestAnimationFrame` may never call back.
      if (this.animations.size && !this.isAnimating) this.setTimer(2 * FRAME_TIME, () => this.runWhole(true));
      else this.runWhole();
    });
    if (isEndless) this.releaseProcess();
  }

  private setTimer(delay: number, run: () => void): void {
    this.timer = this.timers.setTimeout(run, delay);
  }

  private releaseProcess(): void {
    (this.timer as Partial<NodeJS.Timeout>).unref?.();
  }

  private cancelTimer(): void {
    if (this.timer !== undefined) this.timers.clearTimeout(this.timer);
    this.timer = undefined;
  }

  private followFakeClock(): void {
    const clock = fakeClockOf(this.window) ?? fakeClockOf(globalThis);
    if (clock === this.clock) return;
    this.clock = clock;
    this.clockPatches.undo();
    if (clock) aroundAdvances(clock, this.clockPatches, () => this.runWhole());
  }

  private runWhole(isHostLate = false): void {
    if (this.isRunning) return;
    if (isHostLate) this.animations.clear();
    this.cancelTimer();
    this.isAnimating = false;
    this.run([...EARLY_PHASES, ...LATE_PHASES]);
  }

  private run(phases: readonly Phase[]): void {
    if (this.isRunning) return;
    this.isRunning = true;
    let isUnfinished = false;
    for (const phase of phases) {
      const steps = [...(this.onceSteps.get(phase) ?? [])];
      this.onceSteps.delete(phase);
      for (const [step, its] of this.watchers) if (its === phase) steps.push(step);
      for (const step of steps) if (this.runStep(step) === true) isUnfinished = true;
    }
    this.isRunning = false;
    if (phases === EARLY_PHASES) return;
    this.unfinishedFrames = isUnfinished || this.onceSteps.size ? this.unfinishedFrames + 1 : 0;
    if (!this.unfinishedFrames) return;
    this.cancelTimer();
    this.request();
  }

  /** Layout may meet one of its limits, and there is no caller to throw to. */
  private runStep(step: Step): boolean | void {
    try {
      return !this.isOver && step();
    } catch (thrown) {
      if (!this.isOver) reportException(this.window, this.realm.errorFor(thrown, 'Failed to update the rendering'));
    }
  }
}

const framesByDocument = new WeakMap<Document, Frames>();

/** For the features that come after this one, while they install. */
export const framesOf = (window: HostWindow): Frames => framesByDocument.get(window.document)!;

/** Does nothing for a document that lacks the option. */
export function requestFrameStep(document: Document, phase: Phase, step: () => void): void {
  framesByDocument.get(document)?.once(phase, step);
}

const joined = new WeakSet<object>();

/** A mock or a fake has properties of its own, which a wrapper would hide. */
function joinAnimationFrames(scope: HostWindow, patches: Patches, frames: Frames): void {
  const { requestAnimationFrame: request, cancelAnimationFrame: cancel } = scope as Partial<HostWindow>;
  if (!request || !cancel || joined.has(request) || Object.keys(request).length || Object.keys(cancel).length) return;
  function requestAnimationFrame(callback: FrameRequestCallback): unknown {
    const schedule = (run: FrameRequestCallback): unknown => request!.call(scope, run);
    return typeof callback === 'function' ? frames.animate(callback, schedule) : schedule(callback);
  }
  function cancelAnimationFrame(handle: number): void {
    frames.cancelAnimation(handle);
    cancel!.call(scope, handle);
  }
  joined.add(requestAnimationFrame);
  for (const [name, value] of Object.entries({ requestAnimationFrame, cancelAnimationFrame })) {
    patches.define(scope, name, { value, writable: true, enumerable: true });
  }
}

export const frameFeature: PageFeature = {
  patchWindow(scope, patches, realm, window) {
    const { document } = window;
    if (!framesByDocument.has(document)) {
      const created = new Frames(window, realm);
      framesByDocument.set(document, created);
      patches.onUndo(() => {
        created.stop();
        framesByDocument.delete(document);
      });
    }
    joinAnimationFrames(scope, patches, framesOf(window));
  },
};
