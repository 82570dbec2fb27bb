import { BoxGeometry, Group, Mesh, MeshStandardMaterial, Raycaster, Vector2 } from 'three';
import { enter } from '../page/driver';
import { ROOT } from '../page/root';
import { type Change, FRAMELOOP, GEOMETRY, hit, MATERIALS, type Row, SIZE, STYLE, tick } from '../page/scene';
import { createStage } from './stage';

type Box = Mesh<BoxGeometry, MeshStandardMaterial>;

let callbacks: (() => void)[] = [];
const stage = createStage(ROOT, () => callbacks.forEach((callback) => callback()));
if (FRAMELOOP === 'demand') stage.gl.setAnimationLoop(null);
const group = Object.assign(new Group(), { name: 'rows' });
stage.scene.add(group);

function add({ id, position, color }: Row): void {
  const mesh =
    STYLE === 'own'
      ? new Mesh(new BoxGeometry(SIZE, SIZE, SIZE), new MeshStandardMaterial({ color }))
      : new Mesh(GEOMETRY, MATERIALS[id % 8]);
  mesh.position.fromArray(position);
  group.add(mesh);
  if (STYLE === 'callbacks') callbacks.push(() => tick());
}

function clear(): void {
  for (const mesh of group.children.splice(0) as Box[]) {
    mesh.parent = null;
    if (STYLE === 'own') [mesh.geometry, mesh.material].forEach((part) => part.dispose());
  }
  callbacks = [];
}

function show(rows: readonly Row[], change: Change): void {
  const place = (index: number): unknown => group.children[index].position.fromArray(rows[index].position);
  if (change === 'order') group.children.reverse();
  else if (change === 'positions') rows.forEach((_, index) => place(index));
  else if (change !== 'list') place(change);
  else if (rows.length > 0) rows.forEach(add);
  else clear();
}

if (STYLE === 'handlers') {
  const [raycaster, pointer] = [new Raycaster(), new Vector2()];
  ROOT.addEventListener('pointermove', ({ offsetX, offsetY }) => {
    raycaster.setFromCamera(pointer.set(offsetX / 100 - 1, 1 - offsetY / 100), stage.camera);
    const [nearest] = raycaster.intersectObject(group);
    if (nearest) hit(group.children.indexOf(nearest.object));
  });
}

enter({ ...stage, show });
