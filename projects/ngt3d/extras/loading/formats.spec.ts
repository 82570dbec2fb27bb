import { ApplicationRef, Injector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import fc from 'fast-check';
import { NGT_STORE } from 'ngt3d';
import { gltfResource, injectNgtsTextureLoader, textureResource } from 'ngt3d/extras';
import * as THREE from 'three';
import { EXRExporter } from 'three/addons/exporters/EXRExporter.js';
import { HDRLoader } from 'three/addons/loaders/HDRLoader.js';
import { PVRLoader } from 'three/addons/loaders/PVRLoader.js';
import { TextEncoder } from 'node:util';
import { takeLogged } from '../../spec-support/console';
import { useFakeServer } from '../spec-support/fake-server';
import { oddModel } from '../../../../e2e/browser/loading/odd-model';
import { expectedFor, HAS_PUBLIC_DATA, publicFile } from '../../../../e2e/browser/loading/public-data';

const server = useFakeServer();
const withData = HAS_PUBLIC_DATA ? it : it.skip;
let gpuHasAll: boolean;
beforeEach(() => {
  gpuHasAll = true;
  const gl = { extensions: { has: () => gpuHasAll } };
  TestBed.configureTestingModule({ providers: [{ provide: NGT_STORE, useValue: { snapshot: { gl } } }] });
});

async function load(url: string, body: string | Uint8Array | Error | undefined, options = {}): Promise<any> {
  server.files[url.split('?')[0]] = body;
  const make: any = /\.gl(b|tf)$/.test(url) ? gltfResource : textureResource;
  const asset = make(() => url, { injector: TestBed.inject(Injector), ...options });
  await TestBed.inject(ApplicationRef).whenStable();
  return asset.error()?.message.replace(`ngt3d: could not load "${url}": `, '') ?? asset.value();
}

const bufferOf = (path: string) => new Uint8Array(publicFile(path)).buffer;
const firstPixel = ({ image }: any) => [...image.data.slice(0, 3)].map(THREE.DataUtils.fromHalfFloat);
const odd = (changes: object) =>
  JSON.stringify({ ...JSON.parse(server.files['a.gltf'] as string), ...changes });
const FLAT_HDR = Buffer.from('#?RGBE\n\n-Y 1 +X 2\n\xff\0\0\x81\0\xff\0\x80', 'latin1');

/** A cube map of 8 by 8 with two levels, in which every byte is the number of its face. */
function cubeOfVersion2() {
  const header = new Uint32Array([52, 8, 8, 1, 25, 0, 4, 0, 0, 0, 0, 0x21525650, 6]);
  const faces = Array.from({ length: 6 }, (_, face) => Buffer.alloc(64, face));
  return Buffer.concat([Buffer.from(header.buffer), ...faces]);
}

describe('a texture', () => {
  withData("from .hdr has the pixels that three's loader gives", async () => {
    for (const [path, { width, height, firstPixel: pixel }] of expectedFor('hdr/')) {
      const texture = await load(`${path}?v=1`, publicFile(path));
      expect([texture.image.width, texture.image.height, texture.flipY]).toEqual([width, height, true]);
      expect(firstPixel(texture)).toEqual(pixel.map((value: number) => expect.closeTo(value, 3)));
      const theirs = new HDRLoader().parse(bufferOf(path)).data as Uint16Array;
      expect(Buffer.from(texture.image.data.buffer).equals(Buffer.from(theirs.buffer))).toBe(true);
    }
  });

  it('goes by its first bytes where the URL has no extension, and a panorama is mapped as one', async () => {
    const texture = await load('api/7', FLAT_HDR);
    expect([firstPixel(texture), texture.mapping]).toEqual([
      [2, 0, 0],
      THREE.EquirectangularReflectionMapping,
    ]);
  });

  it('from .exr keeps values above 1', async () => {
    Object.assign(globalThis, { TextEncoder });
    const source = new THREE.DataTexture(
      new Float32Array([4, 0.5, 0, 1]),
      1,
      1,
      THREE.RGBAFormat,
      THREE.FloatType,
    );
    const file = await new EXRExporter().parse(source, { compression: 0 });
    expect(firstPixel(await load('SKY.EXR', file))).toEqual([4, 0.5, 0]);
    expect(await load('cut.exr', file.subarray(0, -6))).toMatch(/^it is truncated/);
  });

  withData('from .pvr has the format, faces and mipmaps of its file', async () => {
    for (const [path, { width, mipmapCount, isCubemap, format }] of expectedFor('pvr/')) {
      const texture = await load(path, publicFile(path));
      const faces = isCubemap ? texture.image : [{ ...texture.image, mipmaps: texture.mipmaps }];
      expect([
        path,
        !!texture.isCubeTexture,
        faces[0].width,
        faces[0].mipmaps.length,
        texture.format,
      ]).toEqual([path, isCubemap, width, mipmapCount, (THREE as any)[format] ?? THREE.RGB_ETC1_Format]);
      if (format === 'ETC1') continue;
      const bytes = (mipmaps: any[]) => mipmaps.map(({ data }) => [data.byteOffset, data.length]);
      expect(bytes(faces.flatMap((face: any) => face.mipmaps))).toEqual(
        bytes(new PVRLoader().parse(bufferOf(path), true).mipmaps),
      );
    }
  });

  it('from a .pvr cube map of version 2 has each mipmap on its own face', async () => {
    const { image } = await load('cube.pvr', cubeOfVersion2());
    expect(image.map(({ mipmaps }: any) => mipmaps.map(({ data }: any) => data[0]).join(''))).toEqual(
      '00 11 22 33 44 55'.split(' '),
    );
  });

  it('reaches the onLoad of injectNgtsTextureLoader in an array', async () => {
    server.files['a.hdr'] = FLAT_HDR;
    const onLoad = jest.fn();
    const [one, record] = TestBed.runInInjectionContext(() => [
      injectNgtsTextureLoader(() => 'a.hdr', { onLoad }),
      injectNgtsTextureLoader(() => ({ map: 'a.hdr' }), { onLoad }),
    ]);
    await TestBed.inject(ApplicationRef).whenStable();
    expect(record()).toEqual({ map: one() });
    expect(onLoad.mock.calls).toEqual([[[one()]], [[one()]]]);
  });
});

describe('a .gltf file', () => {
  it.each<[string, (text: string) => Buffer]>([
    ['a byte-order mark and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll(',"', ',\r\n"')}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('reads with %s', async (_, save) => {
    expect((await load('saved.gltf', save(odd({})))).nodes['立方体'].isBone).toBe(true);
  });
});

describe('the structure of a model', () => {
  const model = (parts: object) =>
    JSON.stringify({ asset: { version: '2.0' }, scenes: [{ nodes: [0] }], ...parts });
  const chain = (length: number) =>
    model({ nodes: Array.from({ length }, (_, at) => ({ children: at < length - 1 ? [at + 1] : [] })) });
  const vertices = (count: number, more = {}) => ({
    count,
    type: 'VEC3',
    componentType: 5126,
    min: [0, 0, 0],
    max: [1, 1, 1],
    ...more,
  });
  const mesh = (accessors: object[], primitive = {}, more = {}) =>
    model({
      nodes: [{ mesh: 0 }],
      meshes: [{ primitives: [{ attributes: { POSITION: 0 }, ...primitive }] }],
      accessors,
      ...more,
    });
  const inView = (count: number, byteLength: number, buffers: object[] = []) =>
    mesh([vertices(count, { bufferView: 0 })], {}, { bufferViews: [{ buffer: 0, byteLength }], buffers });

  it('is refused exactly if the nodes of its scene form a cycle', async () => {
    let run = 0;
    const graphs = fc.array(fc.uniqueArray(fc.nat(5), { maxLength: 2 }), { minLength: 6, maxLength: 6 });
    const property = fc.asyncProperty(graphs, async (children) => {
      // Only a cycle has a path that is longer than there are nodes.
      const reached = children.reduce((level) => level.flatMap((node) => children[node]), [0]);
      const result = await load(
        `${run++}.gltf`,
        model({ nodes: children.map((children) => ({ children })) }),
      );
      expect(result.scene ? 'loads' : result).toMatch(reached.length ? 'its nodes form a cycle' : 'loads');
    });
    await fc.assert(property, {
      seed: Number(process.env['SEED'] ?? 1),
      numRuns: Number(process.env['RUNS'] ?? 60),
    });
  });

  it.each([
    ['nested more than 1000 deep', chain(20_000)],
    ['its JSON is nested more than 1000 deep', `{"a":"\\\\","extras":${'['.repeat(1e6)}${']'.repeat(1e6)}}`],
    [
      'form a cycle',
      model({
        nodes: [{}, { children: [1] }],
        accessors: [vertices(1)],
        animations: [
          { samplers: [{ input: 0, output: 0 }], channels: [{ sampler: 0, target: { node: 1 } }] },
        ],
      }),
    ],
    ['30000000 vertices or instances that are in no buffer', mesh([vertices(30e6)])],
    [
      '30000003 vertices or instances',
      mesh([vertices(3), vertices(30e6, { type: 'SCALAR' })], { indices: 1 }),
    ],
    [
      '30000003 vertices or instances',
      mesh(
        [vertices(3), vertices(30e6)],
        {},
        { nodes: [{ mesh: 0, extensions: { EXT_mesh_gpu_instancing: { attributes: { SCALE: 1 } } } }] },
      ),
    ],
    [
      'bytes of values that are in no buffer',
      mesh([vertices(3), vertices(1e8)], { targets: [{ POSITION: 1 }] }),
    ],
    ['refers to buffer 0, which it does not have', inView(30e6, 360e6)],
    ['its buffer 0 is neither in it nor named', inView(30e6, 360e6, [{ byteLength: 360e6 }])],
    [
      'the 30000000 values of accessor 0 need 360000000 bytes, and it has 36',
      inView(30e6, 36, [{ uri: 'odd.bin' }]),
    ],
    ['refers to accessor 0, which it does not have', mesh([])],
  ])('is refused: %s', async (cause, content) => {
    expect(await load('c.gltf', content)).toContain(cause);
  });

  it('may have any number of brackets in a string', async () => {
    const name = '\\"['.repeat(5000);
    expect((await load('e.gltf', model({ nodes: [{ extras: { name } }] }))).scene?.type).toBe('Group');
  });

  it('may be as deep as the limit, have a morph target of zeros, and have faults in what nothing uses', async () => {
    const zeros = mesh(
      [vertices(3), vertices(3), vertices(1e9)],
      { targets: [{ POSITION: 1 }] },
      { nodes: [{ mesh: 0 }, { children: [1] }] },
    );
    expect([
      (await load('c.gltf', chain(1000))).scene?.type,
      (await load('d.gltf', zeros)).scene?.type,
    ]).toEqual(['Group', 'Group']);
  });
});

describe('a failure names its cause', () => {
  const png = '\x89PNG\r\n\x1a\n\0\0\0\x0dIHDR';
  const glb = (version: number) => `glTF${String.fromCharCode(version)}\0\0\0\0\x01\0\0${' '.repeat(20)}`;
  it.each<[string, string | Error | Buffer, string]>([
    ['a.glb', new TypeError('Failed to fetch'), 'the request failed'],
    ['a.glb', '', 'the file is empty'],
    ['a.glb', '\xef\xbb\xbf<!-- shell -->\n<!DOCTYPE html><html>', 'the server sent an HTML page'],
    ['a.png', '<html lang="en">', 'the server sent an HTML page'],
    ['a.glb', glb(2), 'it is truncated: 32 bytes of 256'],
    ['a.glb', glb(1), 'it is not of glTF version 2'],
    ['a.glb', png, 'it is not a glTF file'],
    ['a.glb', 'version https://git-lfs.github.com/spec/v1', 'it is a Git LFS pointer'],
    ['a.gltf', '{"asset": {"ver', 'it is truncated, or is not valid JSON'],
    ['a.gltf', '{"error": "denied"}', 'it is JSON, but not a glTF file'],
    ['a.gltf', '{"asset": {"version": "2.0"}}', 'it has no scene'],
    ['a.gltf', '{"asset": {"version": "2.0"}, "scenes": [{"nodes": [3]}]}', 'it is damaged'],
    ['a.png', png, 'it is truncated'],
    ['a.jpg', '\xff\xd8\xff\xe1\0\x04\xff\xd9\xff\xda\0\x02pixels', 'it is truncated'],
    ['a.webp', 'RIFF\x40\0\0\0WEBPVP8 ', 'it is truncated: 16 bytes of 72'],
    ['a.hdr', FLAT_HDR.subarray(0, -1), 'it is truncated'],
    ['a.hdr', '#?RGBE\n\n-Y 1 +X 8\n\x02\x02\0\x08\x88\x01\x88\x01', 'it is truncated'],
    ['a.hdr', '#?RGBE\n\n-Y 30000 +X 30000\n', 'it is truncated'],
    ['a.hdr', png, 'it is not a Radiance picture'],
    ['a.exr', png, 'it is not an OpenEXR file'],
    ['a.ktx2', png, 'it is not a KTX2 file'],
    ['a.ktx2', '\xabKTX 20\xbb\r\n\x1a\n', 'it is truncated'],
    ['a.pvr', png, 'it is not a PVR file'],
    ['a.pvr', cubeOfVersion2().subarray(0, -1), 'it is truncated: 435 bytes of 436'],
    ['a.pvr', `PVR\x03\0\0\0\0\x1b${'\0'.repeat(43)}`, 'its pixel format is none of those that load'],
  ])('%s, case %#', async (url, body, cause) => {
    const message = await load(url, typeof body === 'string' ? Buffer.from(body, 'latin1') : body);
    expect(message.slice(0, cause.length)).toBe(cause);
  });

  it('for a compressed format that the GPU lacks', async () => {
    gpuHasAll = false;
    expect(await load('a.pvr', cubeOfVersion2())).toMatch(/^it is compressed as PVRTC, which this GPU lacks/);
  });

  it('in a buffer or an image of a model', async () => {
    const textured = odd({
      images: [{ uri: 'skin.png' }],
      textures: [{ source: 0 }],
      materials: [{ emissiveTexture: { index: 0 } }, {}],
    });
    expect(await load('c.gltf', textured)).toBe('its image "skin.png": the server answered 404 Not Found');
    server.files['odd.bin'] = oddModel().buffer.subarray(0, 100);
    expect(await load('d.gltf', odd({}))).toMatch(/^its buffer "odd.bin": it is truncated: 100 bytes/);
  });

  it('for an extension that three lacks, or a decoder that is turned off', async () => {
    const needing = (name: string) => odd({ extensionsUsed: [name], extensionsRequired: [name] });
    expect(await load('c.gltf', needing('ACME_zip'))).toBe("it needs ACME_zip, which three's loader lacks");
    expect(takeLogged()).toEqual([expect.stringContaining('ACME_zip')]);
    expect(await load('d.gltf', needing('KHR_draco_mesh_compression'), { useDraco: false })).toContain(
      'useDraco',
    );
    expect(await load('e.gltf', needing('EXT_meshopt_compression'), { useMeshOpt: false })).toContain(
      'useMeshOpt',
    );
  });
});
