import { ChangeDetectionStrategy, Component } from '@angular/core';
import { injectPreview } from '../previewer';
import { highlighter } from './highlighter';
import { syntaxOf } from './languages';
import { Lines } from './lines';
import { Listing } from './listing';

@Component({
  selector: 'ngt-code-preview',
  imports: [Listing],
  template: `
    @if (listed(); as listed) {
      <ngt-preview-listing [listed]="listed" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class CodePreview {
  protected readonly listed = injectPreview(async (file) => {
    const lines = new Lines((await file.readText()).text);
    const syntax = syntaxOf(file);
    return { lines, tokensOf: syntax && highlighter(lines, syntax) };
  });
}
