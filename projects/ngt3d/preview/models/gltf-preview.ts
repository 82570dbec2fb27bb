import { ChangeDetectionStrategy, Component, inject, Injector } from '@angular/core';
import { gltfResource, type NgtsGLTFResult } from 'ngt3d/extras';
import { Color, LoaderUtils, LoadingManager } from 'three';
import type { GLTFLoader, GLTFLoaderPlugin, GLTFParser } from 'three/addons/loaders/GLTFLoader.js';
import { objectUrl } from '../parts/object-url';
import { settled } from '../parts/settled';
import { injectPreview } from '../previewer';
import { decodeText } from '../reading/decode-text';
import type { NgtPreviewFile } from '../reading/preview-file';
import { type Bytes, latin1, viewOf } from '../reading/source';
import { type Model, prepare } from './model';
import { ModelStage } from './model-stage';
import { SideLoader } from './side-loader';
import { CLAY, INK, STAND_IN } from './stand-ins';

/** Stands in for the model's folder. Nothing is ever fetched from it. */
const FOLDER = 'side:/';
/** A PNG of one white pixel, for a picture that did not load. */
const WHITE = 'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGP4DwABAQEAsTj2FAAAAABJRU5ErkJggg==';

/** The lower modes of a primitive are points and lines. */
const TRIANGLES = 4;

/** The files that a model names. Of one that cannot be read, the loader will say why. */
function urisIn(bytes: Bytes): { buffers: string[]; images: string[] } {
  const external = (list: { uri?: unknown }[] = []): string[] =>
    list
      .map(({ uri }) => uri)
      .filter((uri): uri is string => typeof uri === 'string' && !!uri && !/^data:/i.test(uri));
  try {
    const source =
      latin1(bytes, 0, 4) === 'glTF' ? bytes.subarray(20, 20 + viewOf(bytes).getUint32(12, true)) : bytes;
    const { buffers, images } = JSON.parse(decodeText(source).text) as Record<
      string,
      { uri?: unknown }[] | undefined
    >;
    return { buffers: external(buffers), images: external(images) };
  } catch {
    return { buffers: [], images: [] };
  }
}

/** Fetches the side files, and gives a manager that lets the loader reach their copies and nothing else. */
async function fetchSideFiles(file: NgtPreviewFile, bytes: Bytes): Promise<LoadingManager> {
  const { buffers, images } = urisIn(bytes);
  const sides = new SideLoader(file, bytes.length);
  const copies = new Map<string, string>();
  const keep = (uri: string, data: Bytes): unknown =>
    copies.set(LoaderUtils.resolveURL(uri, FOLDER), objectUrl(file, data));
  await sides.each(buffers, keep);
  await sides.each(images, keep, (uri, cause) => {
    if (/\.ktx2$/i.test(uri)) throw cause;
    sides.doWithout(cause);
    keep(
      uri,
      Uint8Array.from(atob(WHITE), (byte) => byte.charCodeAt(0)),
    );
  });
  return new LoadingManager().setURLModifier(
    (url) => copies.get(url) ?? (/^(blob|data):/i.test(url) ? url : 'data:,'),
  );
}

/** A plugin for primitives with no material, which glTF makes white, metallic and one-sided. */
function standIns({ json }: GLTFParser): GLTFLoaderPlugin {
  const document = json as {
    materials?: object[];
    meshes?: { primitives: { material?: number; mode?: number; attributes?: object }[] }[];
  };
  const materials = (document.materials ??= []);
  const add = (color: string): number => {
    const baseColorFactor = [...new Color(color).toArray(), 1];
    const pbrMetallicRoughness = { baseColorFactor, metallicFactor: 0, roughnessFactor: 0.7 };
    return materials.push({ pbrMetallicRoughness, doubleSided: true, extras: STAND_IN }) - 1;
  };
  const beforeRoot = async (): Promise<void> => {
    const [white, clay, ink] = ['white', CLAY, INK].map(add);
    for (const primitive of document.meshes?.flatMap(({ primitives }) => primitives) ?? []) {
      const { attributes = {}, mode = TRIANGLES } = primitive;
      primitive.material ??= 'COLOR_0' in attributes ? white : mode < TRIANGLES ? ink : clay;
    }
  };
  return { name: 'ngt3d_stand_ins', beforeRoot };
}

@Component({
  selector: 'ngt-gltf-preview',
  imports: [ModelStage],
  template: `
    @if (model(); as model) {
      <ngt-model-stage [model]="model" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class GltfPreview {
  readonly #injector = inject(Injector);

  protected readonly model = injectPreview(async (file): Promise<Model> => {
    const injector = this.#injector;
    const bytes = await file.readAll(file.limits.model);
    const manager = await fetchSideFiles(file, bytes);
    const extensions = (loader: GLTFLoader): void =>
      void Object.assign(loader.register(standIns), { manager, resourcePath: FOLDER });
    const url = objectUrl(file, bytes);
    const { scene, animations } = await settled<NgtsGLTFResult>(file, injector, () =>
      gltfResource(() => url, { extensions, injector }),
    );
    return prepare(file, { scene, animations, physical: true });
  });
}
