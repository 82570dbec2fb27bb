import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectPreview } from '../previewer';
import { prepare } from './model';
import { ModelStage } from './model-stage';
import { readPly } from './read-ply';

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
  protected readonly model = injectPreview(async (file) =>
    prepare(file, readPly(await file.readAll(file.limits.model))),
  );
}
