import {
  DoubleSide,
  LoadingManager,
  type MeshPhongMaterial,
  RepeatWrapping,
  Texture,
  TextureLoader,
} from 'three';
import { MTLLoader } from 'three/addons/loaders/MTLLoader.js';
import { objectUrl } from '../parts/object-url';
import { decodeText } from '../reading/decode-text';
import type { NgtPreviewFile } from '../reading/preview-file';
import type { SideLoader } from './side-loader';
import { numberIn } from './vertices';

const MAP = /^[ \t]*(map_k[dse]|map_d|map_bump|bump|norm|disp)[ \t]+(.*\S)[ \t]*$/gim;
/** Options before a file's name, such as `-s 2 2 1` and `-clamp on`. */
const OPTIONS =
  /^(?:-(?:imfchan|type)[ \t]+\S+[ \t]+|-[a-z]+(?:[ \t]+(?:on|off|[-+.\d]+)(?=[ \t]))+[ \t]+)*/i;
const KNOWN_OPTIONS = /-(?:bm \S+|mm \S+ \S+|[so] [-+.\d]+ [-+.\d]+ [-+.\d]+) /g;

/** Names in these files are paths, and not URLs. */
function asUrl(path: string): string {
  return /^[a-z]{2,}:\/\//i.test(path)
    ? path
    : path
        .replace(/^[a-z]:.*[\\/]/i, '')
        .replaceAll('\\', '/')
        .replace(/[#?]/g, encodeURIComponent);
}

/** Rewrites one material as its exporter meant it, where three's loader would take it at its word. */
function asMeant(material: string): string {
  let text = material.replace(
    /^[ \t]*(k[dse]|d|tr|ns)[ \t]+([^#\n]*).*/gim,
    (_, key: string, rest: string) => {
      const values = rest.trim().split(/\s+/).map(numberIn);
      if (values.some(Number.isNaN)) return '';
      // One number is a grey.
      const [first, second = first, third = first] = values;
      if (!/^k/i.test(key)) return `${key} ${first}`;
      const full = Math.max(first, second, third) > 2 && /^kd/i.test(key) ? 255 : 1;
      return `${key} ${first / full} ${second / full} ${third / full}`;
    },
  );
  // Maya writes black for a colour that a texture replaces.
  if (/^map_kd /im.test(text)) text = text.replace(/^kd 0 0 0$/im, '');
  // Exporters disagree on whether `Tr 1` is clear or opaque, and none means a material that cannot be seen.
  return text.replace(/^d /im.test(text) ? /^tr .*/gim : /^tr 1$/gim, '');
}

/** The materials of an OBJ file's libraries. Their textures are fetched here, and three's loader only gets numbers for them. */
export async function readMaterials(
  obj: string,
  file: NgtPreviewFile,
  sides: SideLoader,
): Promise<(name: string) => MeshPhongMaterial | undefined> {
  const libraries = [...obj.matchAll(/^[ \t]*mtllib[ \t]+(.*\S)/gm)].flatMap(([, names]) =>
    names.split(/(?<=\.mtl)\s+/i),
  );
  const paths: string[] = [];
  const texts: string[] = [];
  const skip = (_: string, cause: unknown): void => sides.doWithout(cause);
  await sides.each(
    libraries.map(asUrl),
    (library, bytes) => {
      const numbered = decodeText(bytes).text.replace(MAP, (_, map: string, value: string) => {
        const options = OPTIONS.exec(value)?.[0] ?? '';
        const path = asUrl(value.slice(options.length));
        const folder = /^([a-z]+:)?\//i.test(path) ? '' : library.replace(/[^/]*$/, '');
        return `${map} ${options.match(KNOWN_OPTIONS)?.join('') ?? ''}${paths.push(folder + path) - 1}`;
      });
      texts.push(numbered);
    },
    skip,
  );
  if (!texts.length) return () => undefined;

  const textures = new Map<string, Texture>();
  const loader = new TextureLoader(new LoadingManager());
  await sides.each(
    paths,
    async (path, bytes) => {
      const texture = await loader.loadAsync(objectUrl(file, bytes)).catch(() => {
        throw new Error(`Its side file "${path}" is not a picture that this browser can decode.`);
      });
      textures.set(path, Object.assign(texture, { wrapS: RepeatWrapping, wrapT: RepeatWrapping }));
    },
    skip,
  );

  const textureAt = (number: string | undefined): Texture | undefined => textures.get(paths[Number(number)]);
  const text = texts
    .flatMap((library) => library.split(/^(?=[ \t]*newmtl\b)/im).map(asMeant))
    .join('\n')
    .replace(MAP, (line) => (textureAt(line.split(' ').at(-1)) ? line : ''));
  const parser = new MTLLoader();
  parser.setMaterialOptions({ side: DoubleSide });
  const materials = parser.parse(text, '');
  materials.loadTexture = (number) => textureAt(number)?.clone() ?? new Texture();
  return (name) =>
    Object.hasOwn(materials.materialsInfo, name) ? (materials.create(name) as MeshPhongMaterial) : undefined;
}
