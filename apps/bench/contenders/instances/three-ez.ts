// As its manual advises for many instances that mostly rest: with a bounding volume hierarchy.
import { InstancedMesh2 } from '@three.ez/instanced-mesh';
import { Matrix4 } from 'three';
import { ROOT } from '../page/root';
import { createStage } from '../three/stage';
import { enter, GEOMETRY, hit, type Item, MATERIAL } from './page';
import { onInstanceMove } from './pointing';

const stage = createStage(ROOT, () => undefined);
const matrix = new Matrix4();
let items: readonly Item[] = [];
let mesh: InstancedMesh2 | null = null;

function show(list: readonly Item[]): void {
  mesh?.removeFromParent().dispose();
  items = list;
  const options = { capacity: items.length, renderer: stage.gl };
  mesh = items.length > 0 ? new InstancedMesh2(GEOMETRY.clone(), MATERIAL.clone(), options) : null;
  if (!mesh) return;
  mesh.addInstances(items.length, (instance, index) => {
    instance.position.fromArray(items[index].position);
    instance.color = items[index].color;
  });
  mesh.computeBVH();
  stage.scene.add(mesh);
}

function move(indices: readonly number[]): void {
  for (const index of indices) mesh?.setMatrixAt(index, matrix.makeTranslation(...items[index].position));
}

onInstanceMove(
  stage,
  () => mesh,
  (index) => hit(items[index].id),
);
enter({ ...stage, show, move });
