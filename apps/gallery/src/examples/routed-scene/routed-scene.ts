import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { NgtCanvas } from 'ngt3d';
import { DialRoot, injectDial } from 'ngt3d/dial';
import { Showroom } from './showroom';

@Component({
  selector: 'app-routed-scene',
  imports: [DialRoot, NgtCanvas, RouterLink, RouterLinkActive, Showroom],
  template: `
    <ngt-canvas
      label="An exhibit on a turntable"
      frameloop="demand"
      flat
      [camera]="{ fov: 35, position: [0, 4, 8] }"
      [lookAt]="[0, 0.6, 0]"
    >
      <app-showroom *canvasContent [turn]="dial.turntable()" />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <nav aria-label="Exhibits">
        <a routerLink="rocket" routerLinkActive ariaCurrentWhenActive="page">Rocket</a>
        <a routerLink="knot" routerLinkActive ariaCurrentWhenActive="page">Knot</a>
      </nav>
    </div>
    <dial-root docked />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RoutedScene {
  protected readonly dial = injectDial({
    turntable: { value: 0, dtype: 'number-deg', min: 0, max: 360, step: 1 },
  });
}
