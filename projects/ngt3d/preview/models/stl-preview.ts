import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectPreview } from '../previewer';
import { prepare } from './model';
import { ModelStage } from './model-stage';
import { readStl } from './read-stl';

@Component({
  selector: 'ngt-stl-preview',
  imports: [ModelStage],
  template: `
    @if (model(); as model) {
      <ngt-model-stage [model]="model" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class StlPreview {
  protected readonly model = injectPreview(async (file) =>
    prepare(file, readStl(await file.readAll(file.limits.model))),
  );
}
