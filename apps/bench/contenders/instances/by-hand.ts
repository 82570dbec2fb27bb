import { InstancedMesh, Matrix4 } from 'three';
import { ROOT } from '../page/root';
import { createStage } from '../three/stage';
import { enter, GEOMETRY, hit, type Item, MATERIAL } from './page';
import { onInstanceMove } from './pointing';

const stage = createStage(ROOT, () => undefined);
const matrix = new Matrix4();
let items: readonly Item[] = [];
let mesh: InstancedMesh | null = null;

function place(index: number): void {
  const { position } = items[index];
  mesh?.setMatrixAt(index, matrix.makeTranslation(position[0], position[1], position[2]));
}

function show(list: readonly Item[]): void {
  mesh?.removeFromParent().dispose();
  items = list;
  mesh = items.length > 0 ? new InstancedMesh(GEOMETRY, MATERIAL, items.length) : null;
  if (!mesh) return;
  for (let index = 0; index < items.length; index++) {
    place(index);
    mesh.setColorAt(index, items[index].color);
  }
  stage.scene.add(mesh);
}

function move(indices: readonly number[]): void {
  if (!mesh) return;
  for (const index of indices) {
    place(index);
    mesh.instanceMatrix.addUpdateRange(index * 16, 16);
  }
  mesh.instanceMatrix.needsUpdate = true;
}

onInstanceMove(
  stage,
  () => mesh,
  (index) => hit(items[index].id),
);
enter({ ...stage, show, move });
