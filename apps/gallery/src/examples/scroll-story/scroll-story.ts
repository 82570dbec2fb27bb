import { ChangeDetectionStrategy, Component, type ElementRef, viewChild } from '@angular/core';
import { NgtCanvas } from 'ngt3d';
import { injectScrollProgress } from 'ngt3d/motion';
import { Rocket } from './rocket';

@Component({
  selector: 'app-scroll-story',
  imports: [NgtCanvas, Rocket],
  template: `
    <!-- On a page of its own, the article would need no box around it: the window would scroll. -->
    <div class="scroller" tabindex="0" role="region" aria-label="The flight of a rocket">
      <article #story>
        <ngt-canvas
          label="A rocket that drops its stages"
          frameloop="demand"
          [camera]="{ position: [0, 0, 8], fov: 42 }"
        >
          <app-rocket *canvasContent [progress]="progress()" />
          <p *canvasFallback>This example needs WebGL.</p>
        </ngt-canvas>
        @for (chapter of chapters; track chapter.title) {
          <div class="chapter">
            <h2>{{ chapter.title }}</h2>
            <p>{{ chapter.text }}</p>
          </div>
        }
      </article>
    </div>
  `,
  styleUrl: './scroll-story.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class ScrollStory {
  private readonly story = viewChild<ElementRef<HTMLElement>>('story');
  protected readonly progress = injectScrollProgress(this.story);

  protected readonly chapters = [
    { title: 'Lift-off', text: 'Scroll down to fly.' },
    { title: 'Staging', text: 'The empty booster falls away.' },
    { title: 'Orbit', text: 'The capsule spreads its panels.' },
  ];
}
