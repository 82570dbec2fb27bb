import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectPreview } from '../previewer';
import { decodeText } from '../reading/decode-text';
import { prepare } from './model';
import { ModelStage } from './model-stage';
import { readMaterials } from './obj-materials';
import { readObj } from './read-obj';
import { SideLoader } from './side-loader';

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
  protected readonly model = injectPreview(async (file) => {
    const bytes = await file.readAll(file.limits.model);
    const text = decodeText(bytes).text.replaceAll('\\\n', ' ');
    const materials = await readMaterials(text, file, new SideLoader(file, bytes.length));
    return prepare(file, readObj(text, materials));
  });
}
