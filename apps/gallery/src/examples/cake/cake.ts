import { ChangeDetectionStrategy, Component, signal, viewChild } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsOrbitControls } from 'ngt3d/extras';
import { injectSpring } from 'ngt3d/motion';
import { type Flavour, FLAVOURS, VIEWS } from './order';
import { Tiers } from './tiers';

@Component({
  selector: 'app-cake',
  imports: [FormsModule, NgtCanvas, NGT_ELEMENTS, NgtsOrbitControls, Tiers],
  template: `
    <ngt-canvas
      label="A tiered cake with candles"
      frameloop="demand"
      [camera]="{ position: [0, 3.8, 7.8], fov: 38 }"
    >
      <ng-template canvasContent>
        <ngts-orbit-controls [target]="[0, 1.5, 0]" [maxPolarAngle]="1.5" [enablePan]="false" />
        <ngt-hemisphere-light groundColor="#8a6f66" [intensity]="1.8" />
        <ngt-directional-light [position]="[-4, 6, 5]" [intensity]="2.2" />
        <ngt-mesh [position.y]="-0.06">
          <ngt-cylinder-geometry [args]="[2.3, 2.05, 0.12, 64]" />
          <ngt-mesh-standard-material color="#dfe6f2" [roughness]="0.3" />
        </ngt-mesh>
        <app-tiers [count]="tiers()" [candles]="candles()" [flavour]="flavour()" [apart]="apart()" />
      </ng-template>
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <fieldset>
        <legend>Flavour</legend>
        @for (each of flavours; track each.name) {
          <label
            ><input type="radio" name="flavour" [value]="each" [(ngModel)]="flavour" />{{ each.name }}</label
          >
        }
      </fieldset>
      <label>
        <span>Tiers</span>
        <input type="range" min="1" max="4" [(ngModel)]="tiers" />
        <samp>{{ tiers() }}</samp>
      </label>
      <label>
        <span>Candles</span>
        <input type="range" min="0" max="12" [(ngModel)]="candles" />
        <samp>{{ candles() }}</samp>
      </label>
      <label><span>Take apart</span><input type="checkbox" [(ngModel)]="apart" /></label>
      <fieldset>
        <legend>Fly to</legend>
        @for (view of views; track view.name) {
          <button type="button" (click)="orbit()?.flyTo(view)">{{ view.name }}</button>
        }
      </fieldset>
      <p>
        <span>Price</span><samp>€{{ price().toFixed(2) }}</samp>
      </p>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Cake {
  protected readonly flavours = FLAVOURS;
  protected readonly views = VIEWS;
  protected readonly orbit = viewChild(NgtsOrbitControls);

  protected readonly flavour = signal<Flavour>(FLAVOURS[0]);
  protected readonly tiers = signal(3);
  protected readonly candles = signal(7);
  protected readonly apart = signal(false);
  /** No binding of an element, and so a spring of its own. */
  protected readonly price = injectSpring(() => 18 * this.tiers() + 0.5 * this.candles());
}
