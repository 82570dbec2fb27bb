import { ChangeDetectionStrategy, Component } from '@angular/core';
import { PLYLoader } from 'three/addons/loaders/PLYLoader.js';
import { injectPreview } from '../previewer';
import { modelOf } from './bare-geometry';
import { ModelStage } from './model-stage';
import { checkPly } from './ply-layout';

@Component({
  selector: 'ngt-ply-preview',
  imports: [ModelStage],
  template: `
    @if (model(); as model) {
      <ngt-model-stage [model]="model" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlyPreview {
  protected readonly model = injectPreview(async (file) => {
    const { source, vertices, faces } = checkPly(await file.readAll(file.limits.model));
    const geometry = new PLYLoader().parse(source);
    if (geometry.index?.array.some((index) => index >= vertices)) {
      throw new Error('It is damaged: a face names a vertex that is missing.');
    }
    return modelOf(file, geometry, faces > 0, vertices);
  });
}
