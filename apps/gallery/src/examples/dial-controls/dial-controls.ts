import {
  ChangeDetectionStrategy,
  Component,
  computed,
  signal,
  type TemplateRef,
  viewChild,
} from '@angular/core';
import { Move3d, Orbit, Palette, Shapes, Shuffle } from 'lucide';
import { NgtCanvas } from 'ngt3d';
import { type DialCustomContext, DialPanel, DialRoot, type DialSchema, provideDialIcons } from 'ngt3d/dial';
import { MathUtils } from 'three';
import { GROUPS, SCHEMAS, START } from './schemas';
import { Sculpture } from './sculpture';

@Component({
  selector: 'app-dial-controls',
  imports: [DialPanel, DialRoot, NgtCanvas, Sculpture],
  providers: [provideDialIcons({ Move3d, Orbit, Palette, Shapes, Shuffle })],
  template: `
    <div class="stage">
      <ngt-canvas frameloop="demand" [label]="exhibit().title || 'A sculpture'" [camera]="{ fov: 52 }">
        <app-sculpture *canvasContent [exhibit]="exhibit()" />
        <p *canvasFallback>This example needs WebGL.</p>
      </ngt-canvas>
      <!-- Left out, it would add itself to the top right of the window. -->
      <dial-root label="Light" [collapsed]="true" />
    </div>

    <dial-panel
      toolbar
      labelLayout="left"
      persist="gallery-sculpture"
      [schemas]="schemas()"
      [groups]="groups"
      [(value)]="exhibit"
    />

    <ng-template #glazes let-setValue="setValue">
      @for (glaze of ['#ff8a3d', '#4fd66b', '#4c6dff', '#f2f2f2']; track glaze) {
        <button
          type="button"
          [style.background]="glaze"
          [attr.aria-label]="glaze"
          (click)="setValue('color', glaze)"
        ></button>
      }
    </ng-template>
  `,
  styles: `
    .stage {
      position: relative;
    }
    .stage ngt-canvas {
      aspect-ratio: 3 / 2;
    }
    dial-root {
      position: absolute;
      width: 240px;
    }
    dial-panel {
      max-height: 24rem;
      overflow-y: auto;
    }
    button {
      height: 1.5rem;
      margin-right: 0.4rem;
      vertical-align: middle;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class DialControls {
  private readonly glazes = viewChild.required<TemplateRef<DialCustomContext>>('glazes');

  protected readonly exhibit = signal(START);
  protected readonly groups = GROUPS;
  protected readonly schemas = computed((): DialSchema[] => [
    ...SCHEMAS,
    { name: 'glazes', dtype: 'custom', grouping: 'surface', colSpan: 2, template: this.glazes() },
    {
      name: 'offset',
      dtype: 'monitor',
      grouping: 'transform',
      read: () => Math.hypot(...this.exhibit().position),
    },
    { name: 'tumble', dtype: 'button', grouping: 'transform', icon: 'Shuffle', onClick: () => this.tumble() },
  ]);

  private tumble(): void {
    const angle = (): number => MathUtils.randInt(-180, 180);
    this.exhibit.update((exhibit) => ({ ...exhibit, rotation: [angle(), angle(), angle()] }));
  }
}
