import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import type { Example } from '../sections/example';
import { SourceViewer } from '../source/source-viewer';

/** An example, live beside its source. */
@Component({
  selector: 'app-example-page',
  imports: [RouterOutlet, SourceViewer],
  template: `
    <div class="intro">
      <h1>{{ example().title }}</h1>
      <p>
        @for (part of example().summary.split('\`'); track $index) {
          @if ($odd) {
            <code [textContent]="part"></code>
          } @else {
            <span [textContent]="part"></span>
          }
        }
      </p>
    </div>
    <section class="live" aria-label="Live example"><router-outlet /></section>
    <section class="source" aria-label="Source">
      <app-source-viewer [folder]="example().folder" [files]="example().files" />
    </section>
  `,
  styleUrl: './example-page.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExamplePage {
  readonly example = input.required<Example>();
}
