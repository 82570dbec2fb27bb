import { signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { extend } from 'ngt3d';
import {
  createGraph,
  getPresence,
  injectGraphStore,
  NgtGraph,
  NgtGraphImpl,
  type Peer,
  provideGraph,
} from 'ngt3d/collab';
import * as THREE from 'three';
import { disposals, names, render } from '../../spec-support/render';
import { commit, dice, insert, move, remove, sync } from '../spec-support/stores';

const node = (key: string, tag: string, parent = 'scene', props = {}) =>
  insert(key, parent, { tag, name: key, ...props });
const set = (dtype: string, key: string, path: string, value: unknown) => ({
  otype: `${dtype}.set`,
  key,
  path,
  value,
});

async function show(content = '', attributes = '', members = {}) {
  const reported: string[] = [];
  let graph!: NgtGraphImpl;
  const shown = await render(
    `<ngt-graph name="scene" #graph="ngtGraph" ${attributes} (beforeRender)="keep(graph)">${content}</ngt-graph>`,
    { ...members, keep: (found: NgtGraphImpl) => (graph = found) },
    { imports: [NgtGraph], providers: provideGraph({ onError: (error) => reported.push(error.message) }) },
  );
  shown.frame();
  const store = TestBed.runInInjectionContext(injectGraphStore);
  const peer = createGraph();
  const remote = (...ops: any[]) => shown.change(() => (commit(peer, ...ops), sync(peer, store)));
  return { ...shown, graph, store, peer, remote, reported };
}

const CUBE = [
  node('cube', 'Mesh', 'scene', { position: [1, 2, 3] }),
  node('box', 'BoxGeometry', 'cube', { args: [2, 1, 1] }),
  node('paint', 'mesh-standard-material', 'cube', { color: '#ff0000' }),
];

describe('<ngt-graph>', () => {
  it('makes an object of each node, binds its properties, and follows edits, moves and removals', async () => {
    const { get, remote, graph, change, store } = await show();
    await remote(...CUBE, node('shelf', 'ngt-group'));
    const cube = get('cube');
    expect(cube).toBeInstanceOf(THREE.Mesh);
    expect([
      cube.position.toArray(),
      cube.geometry.parameters.width,
      cube.material.color.getHexString(),
    ]).toEqual([[1, 2, 3], 2, 'ff0000']);
    expect([graph.objectOf('cube'), graph.objectOf('paint'), graph.keyOf(cube)]).toEqual([
      cube,
      cube.material,
      'cube',
    ]);

    await change(() => store.edit({ otype: 'vector3.add', key: 'cube', path: 'position', value: [1, 0, 0] }));
    expect(cube.position.x).toBe(2);
    await change(store.cancelEdits);
    await remote(move('cube', 'shelf'), { otype: 'property.remove', key: 'paint', path: 'color' });
    expect([cube.parent.name, cube.position.x, cube.material.color.getHexString()]).toEqual([
      'shelf',
      1,
      'ffffff',
    ]);

    const oldGeometry = disposals(cube.geometry);
    await remote(set('array', 'box', 'args', [5]));
    expect([get('cube') === cube, cube.geometry.parameters.width, oldGeometry.mock.calls.length]).toEqual([
      true,
      5,
      1,
    ]);
    const gone = [disposals(cube.geometry), disposals(cube.material)];
    await remote(remove('shelf'));
    expect([names(get('scene')), graph.objectOf('cube'), gone.map((it) => it.mock.calls.length)]).toEqual([
      [],
      undefined,
      [1, 1],
    ]);
  });

  it('gives the root of an empty graph to a template that asked before it was drawn', async () => {
    const { get, graph } = await show(`<ngt-group [name]="'in ' + graph.objectOf('scene')?.name" />`);
    expect(names(get('scene'))).toEqual(['in scene']);
    for (const key of ['scene', '.', '']) expect(graph.objectOf(key)).toBe(get('scene'));
  });

  it('touches one object for one remote edit, and checks no other template', async () => {
    const seen = jest.fn((key: string) => key);
    const { get, remote } = await show(
      `<ng-template graphTag="Crate" let-node><ngt-mesh [name]="seen(node.key) + ':' + node.size" /></ng-template>`,
      '',
      { seen },
    );
    await remote(
      ...Array.from({ length: 200 }, (_, index) =>
        node(`n${index}`, 'Crate', 'scene', { position: [index, 0, 0] }),
      ),
    );
    const writes = get('scene').children.map((child: any) => jest.spyOn(child.position, 'fromArray'));
    seen.mockClear();
    await remote(set('vector3', 'n7', 'position', [0, 9, 0]), set('number', 'n7', 'size', 4));
    expect(writes.flatMap((spy: any, index: number) => (spy.mock.calls.length ? [index] : []))).toEqual([7]);
    expect(new Set(seen.mock.calls.flat())).toEqual(new Set(['n7']));
    expect([get('n7').position.y, names(get('n7'))]).toEqual([9, ['n7:4']]);
  });

  it("draws a tag's template in a group with the node's transform and children", async () => {
    const lit = signal(false);
    const { get, remote, change, graph } = await show(
      `<ng-template graphTag="Lamp" let-node>
        <ngt-mesh name="bulb"><ngt-sphere-geometry *args="[node.radius]" /></ngt-mesh>
        @if (lit()) { <ngt-point-light name="glow" /> }
      </ng-template>`,
      '',
      { lit },
    );
    await remote(
      node('lamp', 'Lamp', 'scene', { radius: 2, position: [0, 4, 0] }),
      node('moth', 'Group', 'lamp'),
    );
    await change(() => lit.set(true));
    await remote(set('number', 'lamp', 'radius', 3));
    expect([names(get('lamp')), get('lamp').position.y]).toEqual([['bulb', 'glow', 'moth'], 4]);
    expect([get('bulb').geometry.parameters.radius, graph.keyOf(get('bulb'))]).toEqual([3, 'lamp']);
    const gone = disposals(get('bulb').geometry);
    await remote(move('moth', 'scene'), remove('lamp'));
    expect([names(get('scene')), gone.mock.calls.length]).toEqual([['moth'], 1]);
  });

  it('applies only allowed tags, properties and values, and reports what is malformed', async () => {
    const { get, remote, reported } = await show(
      '<ng-template graphTag="Label" let-node><ngt-group [name]="node.text.trim()" /></ng-template>',
    );
    await remote(
      node('audio', 'Audio'),
      node('label', 'Label', 'scene', { text: 5 }),
      node('cube', 'Mesh', 'scene', {
        position: 'up',
        onBeforeRender: 1,
        'parent.visible': false,
        attach: 'background',
        scale: 2,
      }),
      node('ball', 'SphereGeometry', 'cube', { args: [1, 1e9, 1e9] }),
      ...Array.from({ length: 200 }, (_, depth) =>
        node(`d${depth}`, 'Group', depth ? `d${depth - 1}` : 'scene'),
      ),
    );
    expect(names(get('scene'))).toEqual(['label', 'cube', 'd0']);
    const cube = get('cube');
    expect([
      cube.scale.x,
      typeof cube.onBeforeRender,
      cube.parent.visible,
      cube.geometry.parameters.widthSegments,
    ]).toEqual([2, 'function', true, 32]);
    expect([!!get('d127'), !!get('d128')]).toEqual([true, false]);
    expect(reported).toEqual([
      expect.stringContaining('"audio": the tag "Audio" is not allowed'),
      expect.stringContaining('"label": its template threw'),
      expect.stringContaining('"cube": "position" cannot be "up"'),
      expect.stringContaining('"ball": "args" cannot be an array of 3'),
      expect.stringContaining('"d127": its children are not drawn'),
    ]);
    await remote(set('string', 'label', 'text', 'mended '), move('d100', 'scene'));
    expect([!!get('mended'), !!get('d199')]).toEqual([true, true]);
  });

  it('takes more tags and properties from [allow], and fewer', async () => {
    class Beacon extends THREE.Object3D {
      range = 1;
    }
    const undo = extend({ Beacon });
    const allow = {
      Beacon: { range: (value: unknown) => value === 5, name: () => true },
      Group: ['userData.id'],
      Mesh: null,
    };
    const { get, remote, reported } = await show('', '[allow]="allow"', { allow });
    await remote(
      node('b', 'Beacon', 'scene', { range: 5, visible: false }),
      node('g', 'Group', 'scene', { 'userData.id': 7 }),
      node('m', 'Mesh'),
    );
    expect([get('b').range, get('b').visible, get('g').userData.id, get('m'), reported.length]).toEqual([
      5,
      true,
      7,
      undefined,
      1,
    ]);
    undo();
  });

  it("shows a peer's drag live and once, with its selection and its camera", async () => {
    const { get, remote, change, peer, store, frame } = await show('<ngt-graph-peers name="marks" />');
    await remote(...CUBE);
    const [theirs, ours] = [getPresence(peer), getPresence(store)];
    theirs.subscribeMessages(ours.receive);
    const heard = (test: (peer: Peer) => unknown) =>
      new Promise<void>((resolve) => ours.subscribe((peers) => peers.some(test) && resolve()));
    const dragging = heard(({ edits }) => edits.length);
    peer.edit({ otype: 'vector3.add', key: 'cube', path: 'position', value: [4, 0, 0] });
    await dragging;
    await change();
    expect([get('cube').position.x, store.getNode('cube')!['position']]).toEqual([5, [1, 2, 3]]);
    await change(() => store.receive(peer.commit()!));
    expect(get('cube').position.x).toBe(5);

    const looking = heard(({ camera }) => camera);
    theirs.update({
      color: '#00ff00',
      selection: ['cube', 'paint', 'scene', 'gone'],
      camera: { position: [0, 9, 0], quaternion: [0, 0, 0, 1] },
    });
    await looking;
    frame();
    const marks = get('marks').children.map((mark: any) => [
      mark.material.color.getHexString(),
      mark.matrix.elements.slice(12, 15),
    ]);
    expect(marks).toEqual([
      ['00ff00', [5, 2, 3]],
      ['00ff00', [0, 9, 0]],
    ]);
    expect(ours.getSelf().camera?.position).toEqual([0, 0, 5]);
    peer.destroy();
    frame();
    expect(get('marks').children).toEqual([]);
  });

  it('equals the graph after any batch of changes to the tree', async () => {
    const { get, change, store } = await show();
    const { below, pick } = dice(3);
    const keys = [...'abcdefghij'];
    const drawn = (object: THREE.Object3D): unknown => [object.name, object.type, object.children.map(drawn)];
    const stored = (key: string): unknown => [
      key,
      key === 'scene' ? 'Group' : store.getNode(key)!.tag,
      store.getNode(key)!.children.map(stored),
    ];
    for (let round = 0; round < 150; round++) {
      await change(() => {
        for (let count = below(8); count >= 0; count--) {
          const [key, parent] = [pick(keys), pick(['scene', ...keys])];
          const added = { ...node(key, pick(['Group', 'Object3D']), parent), index: below(3) };
          try {
            store.edit(pick([added, added, move(key, parent, below(3)), move(key, parent), remove(key)]));
          } catch {
            // It named a missing node, or made a cycle.
          }
          pick([store.commit, store.commit, store.commit, store.undo])();
        }
      });
      expect(drawn(get('scene'))).toEqual(stored('scene'));
    }
  });
});
