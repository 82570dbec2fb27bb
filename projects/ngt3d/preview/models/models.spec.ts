/** @jest-environment ./projects/ngt3d/preview/spec-support/environment.mjs */
import fc from 'fast-check';
import * as THREE from 'three';
import { readMaterials } from './obj-materials';
import { type Parsed, prepare } from './model';
import { readObj } from './read-obj';
import { readPly } from './read-ply';
import { readStl } from './read-stl';
import { materialsOf, shapesIn } from './shapes';

const SEARCH = { seed: Number(process.env['SEED'] ?? 1), numRuns: Number(process.env['RUNS'] ?? 100) };
const bytesOf = (content: string | Buffer) => new Uint8Array(Buffer.from(content));
const obj = (text: string) => readObj(text, () => undefined);
const TRIANGLE = 'v 0 0 0\nv 1 0 0\nv 0 1 0\n';

function shown(parsed: Parsed) {
  const notes: string[] = [];
  const model = prepare(
    { name: 'a', note: (note) => notes.push(note), signal: new AbortController().signal },
    parsed,
  );
  const shapes = shapesIn(model.scene);
  return {
    ...model,
    notes,
    shapes,
    facts: Object.fromEntries(model.facts),
    material: materialsOf(shapes)[0] as any,
  };
}

/** The area of a mesh that faces +z, and of one that faces away. */
function areasOf({ geometry }: THREE.Mesh) {
  const corners = (geometry.index ? geometry.toNonIndexed() : geometry).getAttribute('position');
  const areas = [0, 0];
  for (let at = 0; at < corners.count; at += 3) {
    const triangle = new THREE.Triangle().setFromAttributeAndIndices(corners, at, at + 1, at + 2);
    areas[Number(triangle.getNormal(new THREE.Vector3()).z < 0)] += triangle.getArea();
  }
  return areas;
}

const WRITERS = {
  uchar: 'UInt8',
  short: 'Int16',
  int: 'Int32',
  uint32: 'UInt32',
  float: 'Float',
  double: 'Double',
};
type Type = keyof typeof WRITERS;

/** `rows` are the values of all elements, each with its type. */
function ply(header: string, rows: [Type, number][][], format = 'ascii', end = '\n') {
  const binary = ([type, value]: [Type, number]) => {
    const [buffer, order] = [Buffer.alloc(8), type === 'uchar' ? '' : format.includes('big') ? 'BE' : 'LE'];
    return buffer.subarray(0, buffer[`write${WRITERS[type]}${order}`](value));
  };
  const body =
    format === 'ascii'
      ? rows.map((row) => Buffer.from(row.map(([, value]) => value).join(' ') + end))
      : rows.flat().map(binary);
  return bytesOf(
    Buffer.concat([
      Buffer.from(`ply\nformat ${format} 1.0\n${header}\nend_header\n`.replaceAll('\n', end)),
      ...body,
    ]),
  );
}

function asciiPly(names: string, vertices: string[], more = '', rest = '') {
  const properties = names
    .split(' ')
    .map((name) => `property float ${name}\n`)
    .join('');
  return readPly(
    bytesOf(
      `ply\nformat ascii 1.0\nelement vertex ${vertices.length}\n${properties}${more}end_header\n${vertices.join('\n')}\n${rest}`,
    ),
  );
}

describe('one shape has one size and area, however it is written', () => {
  /** A row of bars is a concave polygon. It may begin at any corner. */
  const outlines = fc
    .tuple(fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1, maxLength: 6 }), fc.nat(20))
    .map(([bars, turn]) => {
      const corners = [
        [0, 0],
        [bars.length, 0],
        ...bars
          .flatMap((height, at) => [
            [at, height],
            [at + 1, height],
          ])
          .reverse(),
      ];
      const distinct = corners.filter((corner, at) => `${corner}` !== `${corners[at - 1]}`);
      return {
        corners: distinct.map((_, at) => distinct[(at + turn) % distinct.length]),
        expected: [
          `${bars.length} × ${Math.max(...bars)} × 0`,
          [bars.reduce((sum, height) => sum + height), 0],
        ],
      };
    });
  const measured = (parsed: Parsed) => {
    const { facts, shapes } = shown(parsed);
    expect(shapes[0].geometry.getAttribute('position').array).toBeInstanceOf(Float32Array);
    return [facts['Size'], areasOf(shapes[0]).map((area) => +area.toFixed(3))];
  };
  const offsets = fc.constantFrom(0, -3.25, 5_400_000.3);

  it('in PLY of any format, types and line ends', () => {
    const type = fc.constantFrom(...(Object.keys(WRITERS) as Type[]));
    const formats = fc.constantFrom('ascii', 'binary_little_endian', 'binary_big_endian');
    const property = fc.property(
      outlines,
      type,
      type,
      offsets,
      formats,
      fc.constantFrom('\n', '\r\n', '\r'),
      ({ corners, expected }, x, y, offset, format, end) => {
        const vertices = [...corners, [200, 200]].map(([across, up]): [Type, number][] => [
          ['uchar', 10],
          [x, across + (x === 'double' ? offset : 0)],
          [y, up],
          ['float', 0],
        ]);
        const header = `comment by a scanner\nelement vertex ${vertices.length}\nproperty uchar quality\nproperty ${x} x\nproperty ${y} y\nproperty float z\nelement face 1\nproperty list uchar int vertex_indices`;
        const face: [Type, number][] = [
          ['uchar', corners.length],
          ...corners.map((_, at): [Type, number] => ['int', at]),
        ];
        expect(measured(readPly(ply(header, [...vertices, face], format, end)))).toEqual(expected);
      },
    );
    fc.assert(property, SEARCH);
  });

  it('in OBJ with any indexes, comments, decimal marks and loose edges', () => {
    const tails = fc.constantFrom('', ' # a face', '\nl 1 2', '\np 1', '\nf 1 2');
    const property = fc.property(
      outlines,
      offsets,
      fc.boolean(),
      fc.constantFrom('.', ','),
      fc.constantFrom('', '/1', '//1', '/1/1'),
      tails,
      ({ corners, expected }, offset, back, mark, more, tail) => {
        const vertices = corners
          .map(([x, y]) => `v\t${x + offset} ${y + offset}  0\n`.replaceAll('.', mark))
          .join('');
        const face = corners.map((_, at) => (back ? at - corners.length : at + 1) + more).join(' ');
        expect(measured(obj(`o a\n${vertices}vt 0 0\nvn 0 0 0\ng b\nf ${face}${tail}`))).toEqual(expected);
      },
    );
    fc.assert(property, SEARCH);
  });

  it('in ASCII STL on a map, whatever its name', () => {
    const corners = ['0.1 0.1', '0.3 0.1', '0.1 0.4'].map(
      (xy) => `vertex ${xy.replaceAll('0.', '5400000.')} 0`,
    );
    const text = `solid vertex of a cube\nfacet\nouter loop\n${corners.join('\n')}\nendloop\nendfacet\nendsolid`;
    expect(measured(readStl(bytesOf(text)))).toEqual(['0.2 × 0.3 × 0', [0.03, 0]]);
  });
});

describe('a PLY file', () => {
  const SQUARE = ['0 0 0', '1 0 0', '0 1 0', '1 1 0'];
  const firstColor = ({ shapes }: ReturnType<typeof shown>) => {
    const colors = shapes[0].geometry.getAttribute('color');
    return colors && new THREE.Color().fromBufferAttribute(colors, 0).getHexString();
  };

  it('may have strips, edges, or points that the scanner missed', () => {
    const strips = shown(
      asciiPly(
        'x y z',
        SQUARE,
        'element tristrips 1\nproperty list int int vertex_indices\n',
        '8 0 1 2 3 -1 0 1 2',
      ),
    );
    expect(areasOf(strips.shapes[0])).toEqual([1.5, 0]);
    const edges = shown(
      asciiPly('x y z', SQUARE, 'element edge 1\nproperty int vertex1\nproperty int vertex2\n', '0 1'),
    );
    expect([edges.shapes[0].type, edges.facts['Size']]).toEqual(['LineSegments', '1 × 0 × 0']);
    const cloud = shown(asciiPly('x y z', ['nan nan nan', ...SQUARE]));
    expect([cloud.facts, cloud.notes]).toEqual([
      { Points: '4', Size: '1 × 1 × 0' },
      [expect.stringContaining('1 point with')],
    ]);
  });

  it.each([
    ['red green blue', '255 128 3', 'ff8003'],
    ['r g b', '1 0.2 0', 'ff3300'],
    ['f_dc_0 f_dc_1 f_dc_2', '1.7725 -1.0635 -9', 'ff3300'],
    ['red green blue', '0 0 0', undefined],
  ])('with %s of %s has the colour %s', (names, values, color) => {
    expect(firstColor(shown(asciiPly(`x y z ${names}`, [`0 0 0 ${values}`])))).toBe(color);
  });

  it('may colour its faces, and is shaded flat if its normals are zero', () => {
    const faces =
      'element face 1\nproperty list uchar int vertex_index\nproperty uchar red\nproperty uchar green\nproperty uchar blue\n';
    const model = shown(
      asciiPly(
        'x y z nx ny nz',
        SQUARE.map((row) => `${row} 0 0 0`),
        faces,
        '4 0 1 3 2 0 255 0',
      ),
    );
    expect([firstColor(model), model.material.vertexColors, model.material.flatShading]).toEqual([
      '00ff00',
      true,
      true,
    ]);
  });

  it('may call the list of a face anything, but has to give it a length', () => {
    const faces = 'element face 1\nproperty list uchar int corners\n';
    expect(shown(asciiPly('x y z', SQUARE, faces, '3 0 1 2')).facts['Triangles']).toBe('1');
    expect(() => asciiPly('x y z', SQUARE, faces, '0.5 0 1 2')).toThrow('a face has a list of 0.5 values');
  });

  it('is refused at its end if it declares billions of vertices, and for a face with a missing one', () => {
    expect(() =>
      readPly(ply('element vertex 4000000000\nproperty float x', [[['float', 1]]], 'binary_big_endian')),
    ).toThrow('truncated');
    expect(() =>
      asciiPly('x y z', SQUARE, 'element face 1\nproperty list uchar int vertex_index\n', '3 0 1 -1'),
    ).toThrow('missing');
  });
});

describe('an OBJ file', () => {
  it('keeps faces, lines and points apart, and is a cloud if it has only vertices', () => {
    const { shapes } = shown(obj(`${TRIANGLE}f 1 2 3\nl 1 2 3\np 1`));
    expect(shapes.map(({ type, geometry }) => `${type} ${geometry.getAttribute('position').count}`)).toEqual([
      'Mesh 3',
      'LineSegments 4',
      'Points 1',
    ]);
    expect(shown(obj(`o a\n${TRIANGLE}o b\n${TRIANGLE}`)).facts['Points']).toBe('6');
  });

  it.each([
    ['Kd 0.2', '333333', 1],
    ['Kd 255 51 0', 'ff3300', 1],
    ['Kd\t1,0 0,2 0 # orange', 'ff3300', 1],
    ['Kd spectral sky.rfl', 'ffffff', 1],
    ['Kd 0.00 0.00 0.00\nmap_Kd gone.png', 'ffffff', 1],
    ['Kd 0 0 0', '000000', 1],
    ['Tr 1.000', 'ffffff', 1],
    ['d 0.75\nTr 0.75', 'ffffff', 0.75],
    ['Tr 0.25', 'ffffff', 0.75],
  ])('with a material of %j has the colour %s and the opacity %d', async (lines, color, opacity) => {
    const each = async (paths: string[], use: any) =>
      paths[0] === 'a.mtl' && use('a.mtl', bytesOf(`newmtl a\n${lines}\nnewmtl b\nd 1`));
    const material = (await readMaterials('mtllib a.mtl', {} as any, { each } as any))('a')!;
    expect([material.color.getHexString(), material.opacity]).toEqual([color, opacity]);
  });
});

describe('any model', () => {
  const plane = (parameters = {}, size = 1) =>
    new THREE.Mesh(new THREE.PlaneGeometry(size, size), new THREE.MeshStandardMaterial(parameters));
  const CLEAR = { transparent: true, opacity: 0 };

  it('is seen from a side that its faces turn to, and a solid one from the usual side', () => {
    const angle = fc.integer({ min: -180, max: 180 }).map(THREE.MathUtils.degToRad);
    const property = fc.property(angle, angle, fc.constantFrom(1, -1), (x, y, mirror) => {
      const scene = plane();
      scene.rotation.set(x, y, 0);
      scene.scale.x = mirror;
      expect(shown({ scene }).side.angleTo(scene.getWorldDirection(new THREE.Vector3()))).toBeLessThan(1.45);
    });
    fc.assert(property, SEARCH);
    expect(shown({ scene: new THREE.Mesh(new THREE.BoxGeometry(1, 9, 0.1)) }).side.toArray()).toEqual([
      3, 2, 5,
    ]);
    expect(shown(obj('v 0 0 0\nv 3 2 5\nl 1 2')).side.toArray()).toEqual([-3, 2, 5]);
  });

  it('has the size of what is drawn: not of a turned box, wrong bounds, an idle morph target or a clear collider', () => {
    const ball = new THREE.Mesh(new THREE.SphereGeometry(1, 8, 4).rotateX(Math.PI / 2)).rotateZ(Math.PI / 4);
    ball.geometry.boundingBox = new THREE.Box3().expandByPoint(new THREE.Vector3(90, 0, 0));
    ball.geometry.morphAttributes['position'] = [
      ball.geometry.clone().scale(5, 5, 5).getAttribute('position'),
    ];
    ball.updateMorphTargets();
    const { facts, notes } = shown({ scene: plane(CLEAR, 50).add(ball) });
    expect([facts['Size'], facts['Meshes'], notes]).toEqual(['2 × 2 × 2', '1', []]);
    ball.morphTargetInfluences![0] = 1;
    expect(shown({ scene: ball }).facts['Size']).toBe('10 × 10 × 10');
  });

  it('counts its instances, and is not taken for damaged for bytes that lie between its coordinates', () => {
    const data = new THREE.InterleavedBuffer(Float32Array.of(0, 0, 0, NaN, 1, 0, 0, NaN, 0, 1, 0, NaN), 4);
    const geometry = new THREE.BufferGeometry().setAttribute(
      'position',
      new THREE.InterleavedBufferAttribute(data, 3, 0),
    );
    const scene = new THREE.InstancedMesh(geometry, undefined, 2);
    scene.setMatrixAt(1, new THREE.Matrix4().makeTranslation(0, 0, 7));
    expect(shown({ scene }).facts).toMatchObject({ Triangles: '2', Size: '1 × 1 × 7' });
    expect(() => shown(obj('v 0 0 x\nv 1 0 0\nl 1 2'))).toThrow('a coordinate is not a number');
  });

  it('is made opaque if all of it is clear, and its lights are dimmed only if they would blind', () => {
    const [sun, lamp] = [new THREE.DirectionalLight('white', 683), new THREE.PointLight('white', 100)];
    lamp.position.z = 10;
    const { material, notes } = shown({ scene: plane(CLEAR).add(sun) });
    shown({ scene: plane().add(lamp) });
    expect([material.opacity, notes.length, sun.intensity, lamp.intensity]).toEqual([
      1,
      1,
      expect.closeTo(3),
      100,
    ]);
  });

  it('is framed with its first clip, by itself if that is elsewhere, and is left at rest', () => {
    const widths = (from: number, to: number) => {
      const [scene, track] = [
        plane(),
        new THREE.NumberKeyframeTrack('flag.position[x]', [0, 0.5, 1], [from, to, from]),
      ];
      const { frames } = shown({
        scene: Object.assign(scene, { name: 'flag' }),
        animations: [new THREE.AnimationClip('go', 1, [track])],
      });
      expect(scene.position.x).toBe(0);
      return [frames.rest, frames.playing].map(({ min, max }) => `${min.x} ${max.x}`);
    };
    expect([widths(0, 2), widths(100, 102), widths(0, 100)]).toEqual([
      ['-0.5 2.5', '-0.5 2.5'],
      ['-0.5 0.5', '99.5 102.5'],
      ['-0.5 0.5', '-0.5 0.5'],
    ]);
  });
});
