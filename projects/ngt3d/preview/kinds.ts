import type { Type } from '@angular/core';
import type { NgtPreviewer } from './previewer';

function kind(
  name: string,
  label: string,
  extensions: string,
  types: string,
  load: () => Promise<Type<unknown>>,
): NgtPreviewer {
  return { kind: name, label, extensions: extensions.split(' '), contentTypes: types.split(' '), load };
}

const CODE =
  'py js mjs cjs jsx ts tsx yaml yml toml sh bash zsh rs go c cc cpp h hpp java kt swift rb php css scss html xml sql';
const table = (): Promise<Type<unknown>> => import('./table/table-preview').then((file) => file.TablePreview);
const player = (): Promise<Type<unknown>> =>
  import('./media/player-preview').then((file) => file.PlayerPreview);
const texture = (): Promise<Type<unknown>> =>
  import('./textures/texture-preview').then((file) => file.TexturePreview);

export const BUILT_IN: readonly NgtPreviewer[] = [
  kind('image', 'Image', 'jpg jpeg png gif webp avif svg', 'image/*', () =>
    import('./media/image-preview').then((file) => file.ImagePreview),
  ),
  kind('video', 'Video', 'mp4 webm mov m4v', 'video/*', player),
  kind('audio', 'Audio', 'mp3 wav ogg flac m4a aac', 'audio/*', player),
  kind('markdown', 'Markdown', 'md markdown mdx', 'text/markdown', () =>
    import('./markdown/markdown-preview').then((file) => file.MarkdownPreview),
  ),
  kind('text', 'Text', 'txt log', 'text/plain', () =>
    import('./text/text-preview').then((file) => file.TextPreview),
  ),
  kind('json', 'JSON', 'json', 'application/json', () =>
    import('./text/json-preview').then((file) => file.JsonPreview),
  ),
  kind(
    'code',
    'Code',
    CODE,
    'text/* application/yaml application/x-yaml application/javascript application/xml',
    () => import('./text/code-preview').then((file) => file.CodePreview),
  ),
  kind('csv', 'CSV', 'csv', 'text/csv', table),
  kind('tsv', 'TSV', 'tsv', 'text/tab-separated-values', table),
  kind('jsonl', 'JSON Lines', 'jsonl ndjson', 'application/x-ndjson application/jsonl', () =>
    import('./jsonl/jsonl-preview').then((file) => file.JsonlPreview),
  ),
  kind('npy', 'NumPy array', 'npy', 'application/x-npy', () =>
    import('./npy/npy-preview').then((file) => file.NpyPreview),
  ),
  kind('mcap', 'MCAP', 'mcap', 'application/x-mcap', () =>
    import('./mcap/mcap-preview').then((file) => file.McapPreview),
  ),
  kind('gltf', 'glTF model', 'gltf glb', 'model/gltf+json model/gltf-binary', () =>
    import('./models/gltf-preview').then((file) => file.GltfPreview),
  ),
  kind('stl', 'STL model', 'stl', 'model/stl', () =>
    import('./models/stl-preview').then((file) => file.StlPreview),
  ),
  kind('ply', 'PLY model', 'ply', 'model/ply', () =>
    import('./models/ply-preview').then((file) => file.PlyPreview),
  ),
  kind('obj', 'OBJ model', 'obj', 'model/obj', () =>
    import('./models/obj-preview').then((file) => file.ObjPreview),
  ),
  kind('hdr', 'HDR texture', 'hdr', 'image/vnd.radiance', texture),
  kind('ktx2', 'KTX2 texture', 'ktx2', 'image/ktx2', texture),
  kind('pvr', 'PVR texture', 'pvr', 'image/x-pvr', texture),
];

/** The last segment of a URL's path, decoded. */
export function nameIn(url: string): string {
  if (/^(data|blob):/i.test(url)) return '';
  const segment =
    url
      .split(/[?#]/, 1)[0]
      .replace(/^([a-z][\w+.-]*:)?\/\/[^/]*/i, '')
      .split('/')
      .at(-1) ?? '';
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** A MIME type without its parameters. */
export function essenceOf(contentType: string | undefined): string {
  return contentType?.split(';')[0].trim().toLowerCase() ?? '';
}

/** The previewer for the first name with a known extension, or else for the MIME type. */
export function choose(
  previewers: readonly NgtPreviewer[],
  names: readonly string[],
  contentType: string | undefined,
): NgtPreviewer | undefined {
  // A name may hold a real "#" or "?", or be the end of a URL.
  for (const name of names.flatMap((name) => [name, name.split(/[?#]/, 1)[0]])) {
    const ends = (extension: string): boolean =>
      name.toLowerCase().endsWith(`.${extension.toLowerCase().replace(/^\./, '')}`);
    const found = previewers.find(({ extensions }) => extensions?.some(ends));
    if (found) return found;
  }
  const type = essenceOf(contentType);
  const taking = (wanted: string): NgtPreviewer | undefined =>
    previewers.find(({ contentTypes }) => contentTypes?.some((one) => one.toLowerCase() === wanted));
  return type ? (taking(type) ?? taking(type.replace(/\/.*/, '/*'))) : undefined;
}

const loaded = /* @__PURE__ */ new WeakMap<NgtPreviewer, Promise<Type<unknown>>>();

/** A failure is forgotten, so that the next file can try again. */
export async function componentOf(previewer: NgtPreviewer): Promise<Type<unknown>> {
  try {
    const component = loaded.get(previewer) ?? previewer.load();
    loaded.set(previewer, component);
    return await component;
  } catch (cause) {
    loaded.delete(previewer);
    throw new Error(
      `The code for this kind of file did not load: ${(cause as Error | null)?.message ?? cause}`,
      { cause },
    );
  }
}
