import { ChangeDetectionStrategy, Component, type ElementRef, viewChild } from '@angular/core';
import { injectBeforeRender } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import type { Mesh } from 'three';

@Component({
  selector: 'app-logo',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-mesh #logo [position]="[0, 2.4, 3]" [rotation.x]="0.55" [scale]="0.8">
      <ngt-box-geometry />
      @for (color of faces; track $index) {
        <ngt-mesh-basic-material [attach]="['material', $index]" [color]="color" [toneMapped]="false" />
      }
    </ngt-mesh>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Logo {
  protected readonly faces = ['#4c8dff', '#4c8dff', '#9fd0ff', '#9fd0ff', '#ff7a59', '#ff7a59'];
  private readonly logo = viewChild.required<ElementRef<Mesh>>('logo');

  constructor() {
    injectBeforeRender(({ clock, reducedMotion, invalidate }) => {
      // By the clock, so that the hall's logo takes over from the placeholder's without a jump.
      this.logo().nativeElement.rotation.y = Math.PI / 4 + (reducedMotion ? 0 : 2 * clock.elapsedTime);
      if (!reducedMotion) invalidate();
    });
  }
}
