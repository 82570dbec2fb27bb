import { ChangeDetectionStrategy, Component, input, signal } from '@angular/core';
import { RouterOutlet } from '@angular/router';
import { NgtInspector } from 'ngt3d/inspector';
import type { Example } from '../sections/example';
import { SourceViewer } from '../source/source-viewer';
import { Summary } from './summary';

/** An example, live beside its source or an inspector. */
@Component({
  selector: 'app-example-page',
  imports: [NgtInspector, RouterOutlet, SourceViewer, Summary],
  template: `
    <div class="intro">
      <h1>{{ example().title }}</h1>
      <button type="button" [aria-pressed]="inspecting()" (click)="inspecting.set(!inspecting())">
        Inspector
      </button>
      <app-summary [text]="example().summary" />
    </div>
    <section #live class="live" aria-label="Live example"><router-outlet /></section>
    @if (inspecting()) {
      <section class="inspector">
        @defer (on immediate) {
          <ngt-inspector [for]="live" />
        }
      </section>
    } @else {
      <section class="source" aria-label="Source">
        <app-source-viewer [folder]="example().folder" [files]="example().files" />
      </section>
    }
  `,
  styleUrl: './example-page.css',
  host: { '[class.wide]': 'example().wide' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ExamplePage {
  readonly example = input.required<Example>();

  protected readonly inspecting = signal(false);
}
