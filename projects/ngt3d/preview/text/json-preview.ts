import { ChangeDetectionStrategy, Component } from '@angular/core';
import json from 'refractor/json';
import { faultIn, indentJson, isTooDeep, TOO_DEEP } from '../parts/indent-json';
import { injectPreview } from '../previewer';
import { shorten } from '../wording';
import { highlighter } from './highlighter';
import { Lines } from './lines';
import { Listing } from './listing';

@Component({
  selector: 'ngt-json-preview',
  imports: [Listing],
  template: `
    @if (listed(); as listed) {
      <ngt-preview-listing [listed]="listed" />
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class JsonPreview {
  protected readonly listed = injectPreview(async (file) => {
    const { text, truncated } = await file.readText();
    if (isTooDeep(text)) throw new Error(`It is ${TOO_DEEP}.`);
    const fault = truncated || !text ? undefined : faultIn(text);
    if (fault) file.note(`It is not valid JSON: ${shorten(fault, 200)}`);
    // A file that has lines keeps them, so that their numbers are true.
    const lines = new Lines(fault || text.trim().includes('\n') ? text : indentJson(text));
    return { lines, tokensOf: highlighter(lines, json) };
  });
}
