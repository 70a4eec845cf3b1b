// https://drafts.csswg.org/css-font-loading/#FontFaceSet-interface
import { frozenArrayOf, sequenceOf } from '../../bindings/arrays.js';
import { EventHandlerSlot } from '../../bindings/events.js';
import { pageInterfaces } from '../../bindings/page-interfaces.js';
import { PlatformObject, type IdlArray } from '../../bindings/platform-object.js';
import { Failure } from '../../dom/failure.js';
import { memoize } from '../../dom/optional-builtins.js';
import { styledNodeOf } from '../../elements/measurement.js';
import type { FontFaceImpl, FontFaceSetImpl, FontFaceSetLoadEventImpl } from '../../generated/types.js';
import { setAddedFaces } from '../../scene/changes.js';
import { declare } from '../../style/declarations.js';
import { fontRequestOf } from '../../style/font.js';
import type { Descriptors } from '../../style/rule-set.js';
import { compositeFace, covers } from '../../typefaces/matching.js';
import type { Frames } from '../frames.js';
import { FontFace, type FaceHolder } from './font-face.js';

class FontFaceSetLoadEvent extends PlatformObject implements FontFaceSetLoadEventImpl {
  readonly interfaceName = 'FontFaceSetLoadEvent';

  constructor(readonly fontfaces: IdlArray<FontFaceImpl>) {
    super();
  }
}

/** A font is read within the call that asks for it, so the set is never left loading. */
export class FontFaceSet extends PlatformObject implements FontFaceSetImpl, FaceHolder {
  readonly interfaceName = 'FontFaceSet';
  readonly status = 'loaded';
  readonly types;
  private readonly added = new Set<FontFace>();
  private readonly handlers = ['loading', 'loadingdone', 'loadingerror'].map(
    (type) => new EventHandlerSlot(this, type),
  );
  private unreported: FontFace[] = [];
  private readyPromise: Promise<unknown> | undefined;

  private readonly faceOfRule = memoize((rule: Descriptors) => {
    const face = FontFace.ofRule(this.frames.realm, rule);
    face?.holders.add(this);
    return face;
  });

  constructor(private readonly frames: Frames) {
    super();
    this.types = pageInterfaces(frames.realm, ['FontFace', 'FontFaceSet', 'FontFaceSetLoadEvent'], {
      FontFace: { construct: (family, source, given) => FontFace.construct(frames.realm, family, source, given) },
      FontFaceSetLoadEvent: { construct: (_, { fontfaces }) => new FontFaceSetLoadEvent(frozenArrayOf(fontfaces)) },
    });
  }

  /** Those of the style sheets come first. */
  get setEntries(): ReadonlySet<FontFace> {
    const root = this.frames.document.documentElement as Element | null;
    const rules = root ? styledNodeOf(root).scene.fontFaces : [];
    return new Set([...rules.flatMap((rule) => this.faceOfRule(rule) ?? []), ...this.added]);
  }

  get ready(): Promise<unknown> {
    return (this.readyPromise ??= Promise.resolve(this.wrapper));
  }

  get onloading(): object | null {
    return this.handlers[0].value;
  }

  set onloading(handler: object | null) {
    this.handlers[0].value = handler;
  }

  get onloadingdone(): object | null {
    return this.handlers[1].value;
  }

  set onloadingdone(handler: object | null) {
    this.handlers[1].value = handler;
  }

  get onloadingerror(): object | null {
    return this.handlers[2].value;
  }

  set onloadingerror(handler: object | null) {
    this.handlers[2].value = handler;
  }

  add(face: FontFace): this {
    if (face.holders.has(this)) return this;
    face.holders.add(this);
    this.added.add(face);
    this.faceChanged();
    return this;
  }

  delete(face: FontFace): boolean {
    if (!this.added.delete(face)) return false;
    face.holders.delete(this);
    this.faceChanged();
    return true;
  }

  clear(): void {
    for (const face of this.added) this.delete(face);
  }

  check(font: string, text: string): boolean {
    return this.matching(font, text).every(({ status }) => status === 'loaded');
  }

  load(font: string, text: string): Promise<unknown> {
    const faces = this.matching(font, text);
    return Promise.all(faces.map((face) => face.load())).then(() => this.frames.realm.wrap(sequenceOf(faces)));
  }

  faceChanged(): void {
    setAddedFaces(
      this.frames.document,
      [...this.added].filter(isUsable).map((face) => face.toFace()),
    );
  }

  faceLoaded(face: FontFace): void {
    // domino has no EventTarget to extend.
    if (!('dispatchEvent' in (this.frames.realm.wrap(this) as object))) return;
    this.unreported.push(face);
    this.frames.once('tasks', this.report);
  }

  private readonly report = (): void => {
    const faces = this.unreported;
    this.unreported = [];
    const Type = this.types.FontFaceSetLoadEvent() as typeof globalThis.FontFaceSetLoadEvent;
    const fire = (type: string, some: FontFace[]): void => {
      const fontfaces = some.map((face) => this.frames.realm.wrap(face) as globalThis.FontFace);
      (this.wrapper as EventTarget).dispatchEvent(new Type(type, { fontfaces }));
    };
    const failed = faces.filter(({ status }) => status === 'error');
    fire('loading', []);
    fire(
      'loadingdone',
      faces.filter(({ status }) => status === 'loaded'),
    );
    if (failed.length) fire('loadingerror', failed);
  };

  /** A face that would have to be fetched is passed over. https://drafts.csswg.org/css-font-loading/#find-the-matching-font-faces */
  private matching(font: string, text: string): FontFace[] {
    const declared = declare('font', font, 'standard');
    if (declared[0]?.[1].kind !== 'value') throw new Failure('SyntaxError', `Could not resolve '${font}' as a font.`);
    const style = styledNodeOf(this.frames.document.documentElement).style.anonymous(`font:${font}`);
    const faces = [...this.setEntries]
      .filter((face) => !face.needsFetching)
      .map((owner) => ({ ...owner.toFace(), owner }));
    return style
      .get('font-family')
      .flatMap((family) => compositeFace(faces, family, fontRequestOf(style)))
      .filter((face) => [...text].some((character) => covers(face, character.codePointAt(0)!)))
      .map(({ owner }) => owner);
  }
}

const isUsable = (face: FontFace): boolean => !face.needsFetching && face.status !== 'error';
