// https://drafts.csswg.org/css-font-loading/#fontface-interface
import { PlatformObject } from '../../bindings/platform-object.js';
import type { Realm } from '../../bindings/realm.js';
import { Failure } from '../../dom/failure.js';
import type { FontFaceDescriptors, FontFaceImpl } from '../../generated/types.js';
import { canonicalDescriptor, createFace, familyOfRule, firstSourceOf, parseSources } from '../../style/font-face.js';
import type { DescriptorName, FontSource } from '../../style/font-face.js';
import type { Descriptors } from '../../style/rule-set.js';
import { canReadFonts, openEmbeddedFont } from '../../typefaces/open-font.js';
import type { Face } from '../../typefaces/typeface.js';

type AttributeName = keyof FontFaceDescriptors;

/** The descriptor of each attribute, and its initial value. */
const ATTRIBUTES: Record<AttributeName, [DescriptorName, string]> = {
  style: ['font-style', 'normal'],
  weight: ['font-weight', 'normal'],
  stretch: ['font-stretch', 'normal'],
  unicodeRange: ['unicode-range', 'U+0-10FFFF'],
  featureSettings: ['font-feature-settings', 'normal'],
  display: ['font-display', 'auto'],
  sizeAdjust: ['size-adjust', '100%'],
  ascentOverride: ['ascent-override', 'normal'],
  descentOverride: ['descent-override', 'normal'],
  lineGapOverride: ['line-gap-override', 'normal'],
};

/** A set that a face is in. */
export interface FaceHolder {
  faceChanged(): void;
  faceLoaded(face: FontFace): void;
}

/** The accessors of the descriptors are defined from the table. */
const Described = PlatformObject as abstract new () => PlatformObject & Record<AttributeName, string>;

export class FontFace extends Described implements FontFaceImpl {
  readonly interfaceName = 'FontFace';
  status = 'unloaded';
  readonly holders = new Set<FaceHolder>();
  private readonly descriptors = new Map<string, string>();
  private readonly open: () => FontSource | null;
  private failure: Failure | undefined;
  private promise: Promise<unknown> | undefined;
  private settle: (() => void) | undefined;

  static {
    for (const [attribute, [name, initial]] of Object.entries(ATTRIBUTES)) {
      Object.defineProperty(this.prototype, attribute, {
        get(this: FontFace): string {
          return this.descriptors.get(name) ?? initial;
        },
        set(this: FontFace, text: string) {
          if (!this.describe(name, text)) throw invalidValue(name, text);
        },
      });
    }
  }

  constructor(
    private readonly realm: Realm,
    private name: string,
    /** The ways to its font that need no fetching. */
    private readonly sources: readonly (() => FontSource | null)[],
  ) {
    super();
    this.open = firstSourceOf(sources);
  }

  static construct(
    realm: Realm,
    family: string,
    source: string | ArrayBuffer | ArrayBufferView,
    given: FontFaceDescriptors,
  ): FontFace {
    const sources = typeof source === 'string' ? parseSources(source.trim()) : [sourceOfBytes(source)];
    const face = new FontFace(realm, family, sources ?? []);
    const invalid = Object.entries(ATTRIBUTES).filter(
      ([attribute, [name]]) => !face.describe(name, given[attribute as AttributeName]),
    );
    if (!sources) face.finish(invalidValue('src', source as string));
    else if (invalid.length) face.finish(invalidValue(invalid[0][1][0], given[invalid[0][0] as AttributeName]));
    else if (typeof source !== 'string') face.read('SyntaxError');
    return face;
  }

  /** Gives null for an invalid rule. */
  static ofRule(realm: Realm, rule: Descriptors): FontFace | null {
    const family = familyOfRule(rule);
    const sources = parseSources(rule.get('src') ?? '');
    if (family === null || !sources) return null;
    const face = new FontFace(realm, family, sources);
    for (const [name] of Object.values(ATTRIBUTES)) face.describe(name, rule.get(name) ?? '');
    return face;
  }

  get family(): string {
    return this.name;
  }

  set family(name: string) {
    this.name = name;
    for (const holder of this.holders) holder.faceChanged();
  }

  get needsFetching(): boolean {
    return !this.sources.length;
  }

  /** As text chooses among them. */
  toFace(): Face {
    return createFace(this.name, this.descriptors, this.open);
  }

  /** It is made when it is asked for, so that a failure that nobody awaits is no unhandled rejection. */
  get loaded(): Promise<unknown> {
    if (this.promise) return this.promise;
    this.promise = new Promise((resolve, reject) => {
      this.settle = () => {
        const error = this.failure && (this.realm.errorFor(this.failure, "Failed to load a 'FontFace'") as Error);
        if (error) reject(error);
        else resolve(this.realm.wrap(this));
      };
    });
    if (this.status !== 'unloaded') this.settle!();
    return this.promise;
  }

  load(): Promise<unknown> {
    if (this.status !== 'unloaded') return this.loaded;
    this.read('NetworkError');
    for (const holder of this.holders) holder.faceLoaded(this);
    return this.loaded;
  }

  /** Without fontkit nothing tells a damaged font from a sound one, and text falls back with a warning. */
  private read(errorName: 'SyntaxError' | 'NetworkError'): void {
    if (this.needsFetching) this.finish(new Failure(errorName, 'Only a data: URL is ever loaded.'));
    else this.finish(this.open() || !canReadFonts() ? undefined : new Failure(errorName, 'The font data are invalid.'));
  }

  private finish(failure: Failure | undefined): void {
    this.failure = failure;
    this.status = failure ? 'error' : 'loaded';
    this.settle?.();
  }

  /** Gives whether the text is valid. */
  private describe(name: DescriptorName, text: string): boolean {
    const value = canonicalDescriptor(name, text);
    if (value === null) return false;
    this.descriptors.set(name, value);
    for (const holder of this.holders) holder.faceChanged();
    return true;
  }
}

const invalidValue = (name: string, text: string): Failure =>
  new Failure('SyntaxError', `'${text.slice(0, 100)}' is no valid ${name}.`);

function sourceOfBytes(source: ArrayBuffer | ArrayBufferView): () => FontSource | null {
  const view = ArrayBuffer.isView(source)
    ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
    : new Uint8Array(source);
  const bytes = view.slice();
  return () => openEmbeddedFont(bytes);
}
