import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { RouterLink, RouterLinkActive } from '@angular/router';
import { NgtCanvas } from 'ngt3d';
import { Showroom } from './showroom';

@Component({
  selector: 'app-routed-scene',
  imports: [FormsModule, NgtCanvas, RouterLink, RouterLinkActive, Showroom],
  template: `
    <ngt-canvas
      label="An exhibit on a turntable"
      frameloop="demand"
      flat
      [camera]="{ fov: 35, position: [0, 4, 8] }"
      [lookAt]="[0, 0.6, 0]"
    >
      <app-showroom *canvasContent [turn]="turn()" />
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <nav aria-label="Exhibits">
        <a routerLink="rocket" routerLinkActive ariaCurrentWhenActive="page">Rocket</a>
        <a routerLink="knot" routerLinkActive ariaCurrentWhenActive="page">Knot</a>
      </nav>
      <label>
        <span>Turntable</span>
        <input type="range" max="360" [(ngModel)]="turn" />
        <samp>{{ turn() }}°</samp>
      </label>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class RoutedScene {
  protected readonly turn = signal(0);
}
