// https://w3c.github.io/pointerevents/#pointer-capture
// A test has no real pointers, so any id counts as active. As in browsers, an event that a script dispatches keeps its target.
import { Failure } from '../../dom/failure.js';
import { settingsOf } from '../../dom/settings.js';
import { isConnected } from '../../dom/tree.js';
import type { ElementMembers } from '../../generated/types.js';

interface Capture {
  pending: Element | null;
  /** The one that has been told. */
  target: Element | null;
}

const captures = new WeakMap<Document, Map<number, Capture>>();

const captureOf = (element: Element, id: number): Capture | undefined => captures.get(element.ownerDocument)?.get(id);

const hasPointerCapture = (element: Element, id: number): boolean =>
  captureOf(element, id)?.pending === element && isConnected(element);

export const captureMembers: Pick<ElementMembers, `${'set' | 'release' | 'has'}PointerCapture`> = {
  setPointerCapture(element, id) {
    if (!isConnected(element)) throw new Failure('InvalidStateError', 'The element is not connected.');
    const pointers = captures.get(element.ownerDocument) ?? new Map<number, Capture>();
    pointers.set(id, { pending: element, target: pointers.get(id)?.target ?? null });
    captures.set(element.ownerDocument, pointers);
  },
  releasePointerCapture(element, id) {
    if (hasPointerCapture(element, id)) captureOf(element, id)!.pending = null;
  },
  hasPointerCapture,
};

function fire(target: EventTarget, type: string, cause: PointerEvent, document: Document): void {
  const { window } = settingsOf(document)!;
  const { pointerId, pointerType, isPrimary, clientX, clientY, buttons } = cause;
  const [init, pointer] = [
    { bubbles: true, composed: true },
    { pointerId, pointerType, isPrimary, clientX, clientY, buttons },
  ];
  const Type = window.PointerEvent as typeof PointerEvent | undefined;
  target.dispatchEvent(
    Type ? new Type(type, { ...init, ...pointer }) : Object.assign(new window.Event(type, init), pointer),
  );
}

/** https://w3c.github.io/pointerevents/#process-pending-pointer-capture */
function processPending(capture: Capture, cause: PointerEvent, document: Document): void {
  const { target } = capture;
  const pending = capture.pending && isConnected(capture.pending) ? capture.pending : null;
  if (target === pending) return;
  capture.target = capture.pending = pending;
  if (target) fire(isConnected(target) ? target : document, 'lostpointercapture', cause, document);
  if (pending) fire(pending, 'gotpointercapture', cause, document);
}

/** Runs `dispatch` between what a browser does before and after a pointer's event. */
export function withPointerCapture(document: Document, event: PointerEvent, dispatch: () => unknown): unknown {
  // Where a host has no PointerEvent, tests send events with no id, and their code captures `undefined`.
  const id = event.pointerId | 0;
  const before = captures.get(document)?.get(id);
  if (before) processPending(before, event, document);
  const result = dispatch();
  const after = captures.get(document)?.get(id);
  if (after && (event.type === 'pointerup' || event.type === 'pointercancel')) {
    captures.get(document)!.delete(id);
    after.pending = null;
    processPending(after, event, document);
  }
  return result;
}
