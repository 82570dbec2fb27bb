import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectPreview } from '../previewer';
import { Lines } from './lines';
import { Listing } from './listing';

@Component({
  selector: 'ngt-text-preview',
  imports: [Listing],
  template: `
    @if (listed(); as listed) {
      <ngt-preview-listing [listed]="listed" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class TextPreview {
  protected readonly listed = injectPreview(async (file) => ({
    lines: new Lines((await file.readText()).text),
  }));
}
