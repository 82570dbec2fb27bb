// What is used of troika-three-text, with the types that its package does not declare.
import type { BufferGeometry, Material, Mesh, Object3DEventMap } from 'three';
// @ts-expect-error -- Its manifest names no declarations.
import { fontResolverWorkerModule, Text } from 'troika-three-text';

/**
 * troika looks up a character that the font lacks at this address, and asks a CDN if that fails. This one
 * always answers, with an empty index, so not even text that is set on the mesh by hand leaves the page.
 */
const NO_OTHER_FONTS = 'data:application/json,[1,{}]#';

/** The mesh of `<ngts-text>`: a `Text` of troika-three-text. */
export interface NgtsTextMesh extends Mesh<
  BufferGeometry,
  Material | Material[],
  Object3DEventMap & { synccomplete: object }
> {
  /** What is shown. */
  text: string;
  /** The layout, once there is one. Bounds are left, bottom, right and top. */
  readonly textRenderInfo: {
    blockBounds: [number, number, number, number];
    visibleBounds: [number, number, number, number];
  } | null;
  curveRadius: number;
  depthOffset: number;
  clipRect: [number, number, number, number] | null;
  textIndent: number;
  sdfGlyphSize: number | null;
  outlineOffsetX: number | string;
  outlineOffsetY: number | string;
  strokeOpacity: number;
}

/** The members that only the component touches. */
export interface TroikaText extends NgtsTextMesh {
  font: string | null;
  unicodeFontsURL: string | null;
  sync(): void;
  createDerivedMaterial(base: Material): Material;
  dispose(): void;
}

/** A font as troika has read it. */
export interface Glyphs {
  supportsCodePoint(code: number): boolean;
}

/** Makes a mesh that lays out nothing until it has a font, and draws with `plain` unless given a material. */
export function createText(plain: Material): TroikaText {
  const text: TroikaText = new Text();
  const { sync, createDerivedMaterial } = text;
  const material = Object.getOwnPropertyDescriptor(Text.prototype, 'material');
  text.material = plain;
  text.unicodeFontsURL = NO_OTHER_FONTS;
  text.sync = () => text.font && sync.call(text);
  // It inherits from its base, so the first `needsUpdate` on it would hide all later ones on the base.
  text.createDerivedMaterial = (base) =>
    Object.defineProperty(createDerivedMaterial.call(text, base), 'version', {
      get: () => base.version,
      set: (version: number) => Object.assign(base, { version }),
    });
  // With an outline the getter gives a pair, which the renderer hands back when an attached material goes.
  return Object.defineProperty(text, 'material', {
    get: material?.get,
    set: (value: Material | Material[]) => material?.set?.call(text, [value].flat().at(-1)),
  });
}

/** Reads a font with troika's own parser, so that both agree on which characters it has. */
export function readGlyphs(src: string): Promise<Glyphs> {
  return new Promise((resolve) => {
    const options = { fonts: [{ label: 'default', src }], unicodeFontsURL: NO_OTHER_FONTS };
    fontResolverWorkerModule.onMainThread(
      ' ',
      ({ fonts }: { fonts: Glyphs[] }) => resolve(fonts[0]),
      options,
    );
  });
}
