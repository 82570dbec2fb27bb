import { Color, Group, InstancedMesh, Matrix4, MeshStandardMaterial } from 'three';
import { enter } from '../page/driver';
import { ROOT } from '../page/root';
import { GEOMETRY, type Row } from '../page/scene';
import { createStage } from './stage';

const stage = createStage(ROOT, () => undefined);
const group = Object.assign(new Group(), { name: 'rows' });
const material = new MeshStandardMaterial();
stage.scene.add(group);

function show(rows: readonly Row[]): void {
  group.clear();
  if (rows.length === 0) return;
  const mesh = new InstancedMesh(GEOMETRY, material, rows.length);
  rows.forEach(({ position, color }, index) => {
    mesh.setMatrixAt(index, new Matrix4().makeTranslation(...position));
    mesh.setColorAt(index, new Color(color));
  });
  group.add(mesh);
}

enter({ ...stage, show, instanced: true });
