import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { Material, Mesh, Object3D, Points } from 'three';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { injectPreview } from '../previewer';
import { decodeText } from '../reading/decode-text';
import { clay, dots } from './bare-geometry';
import { disposeWith, factsOf, type Model } from './model';
import { ModelStage } from './model-stage';
import { readMaterials } from './obj-materials';
import { SideLoader } from './side-loader';

/** three's loader warns of each other line, and a file of another kind has millions. */
const OTHER_LINES = /^(?![ \t]*(?:v[nt]?|[flpogs]|usemtl)(?:[ \t]|$)).+/gm;

/** What the libraries do not define would be plain white, and points would be as large as a unit. */
function dress(object: Object3D, defined: ReadonlySet<string>): void {
  const shape = object as Mesh;
  const colored = shape.geometry?.hasAttribute('color');
  const choose = (material: Material): Material =>
    defined.has(material.name) ? material : clay(colored, false);
  if ((object as Points).isPoints) shape.material = dots(colored);
  else if (shape.isMesh)
    shape.material = Array.isArray(shape.material) ? shape.material.map(choose) : choose(shape.material);
}

@Component({
  selector: 'ngt-obj-preview',
  imports: [ModelStage],
  template: `
    @if (model(); as model) {
      <ngt-model-stage [model]="model" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ObjPreview {
  protected readonly model = injectPreview(async (file): Promise<Model> => {
    const bytes = await file.readAll(file.limits.model);
    const text = decodeText(bytes).text.replaceAll('\\\n', ' ');
    const materials = await readMaterials(text, file, new SideLoader(file, bytes.length));
    const loader = new OBJLoader();
    if (materials) loader.setMaterials(materials);
    const scene = loader.parse(text.replace(OTHER_LINES, ''));
    const defined = new Set(Object.keys(materials?.materialsInfo ?? {}));
    scene.traverse((object) => dress(object, defined));
    disposeWith(file.signal, scene);
    const facts = factsOf(scene, text.match(/^[ \t]*v[ \t]/gm)?.length);
    return { name: file.name, scene, animations: [], physical: false, facts };
  });
}
