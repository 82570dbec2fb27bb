import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { NgtCanvas, type NgtVector3 } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsOrbitControls, NgtsPerspectiveCamera } from 'ngt3d/extras';
import { MOUSE, TOUCH } from 'three';
import { Forest } from './forest';
import { type Palette, PALETTES } from './palettes';
import { SPECIES, type Species, surveyForest, TALLEST } from './survey';

const VIEWS: Record<string, NgtVector3> = {
  Stand: [0, 300, 380],
  Valley: [0, 1500, 1700],
  'Whole forest': [0, 14_000, 11_000],
};

@Component({
  selector: 'app-million-trees',
  imports: [Forest, FormsModule, NGT_ELEMENTS, NgtCanvas, NgtsOrbitControls, NgtsPerspectiveCamera],
  template: `
    <ngt-canvas label="A forest of a million trees, seen from above" frameloop="demand" flat>
      <ng-template canvasContent>
        <ngts-perspective-camera
          makeDefault
          [position]="views[view()]"
          [fov]="30"
          [near]="20"
          [far]="50000"
        />
        <ngts-orbit-controls
          [mouseButtons]="mouseButtons"
          [touches]="touches"
          [screenSpacePanning]="false"
          [maxPolarAngle]="1.1"
          [minDistance]="120"
          [maxDistance]="25000"
        />
        <ngt-hemisphere-light [intensity]="1.8" groundColor="#223" />
        <ngt-directional-light [position]="[3, 2, 2]" [intensity]="2.2" />
        <app-forest
          [trees]="trees"
          [palette]="palette()"
          [species]="species()"
          [leastHeight]="leastHeight()"
          (described)="description.set($event)"
        />
      </ng-template>
      <p *canvasFallback>This example needs WebGL.</p>
    </ngt-canvas>

    <div class="controls">
      <fieldset>
        <legend>View</legend>
        @for (name of viewNames; track name) {
          <label><input type="radio" name="view" [value]="name" [(ngModel)]="view" />{{ name }}</label>
        }
      </fieldset>
      <fieldset>
        <legend>Colour by</legend>
        @for (name of palettes; track name) {
          <label><input type="radio" name="palette" [value]="name" [(ngModel)]="palette" />{{ name }}</label>
        }
      </fieldset>
      <fieldset>
        <legend>Show</legend>
        @for (name of choices; track name) {
          <label><input type="radio" name="species" [value]="name" [(ngModel)]="species" />{{ name }}</label>
        }
      </fieldset>
      <label>
        <span>Least height</span>
        <input type="range" [max]="tallest" [(ngModel)]="leastHeight" />
        <samp>{{ leastHeight() }} m</samp>
      </label>
      <p>
        <span>Tree</span><samp>{{ description() ?? 'none' }}</samp>
      </p>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class MillionTrees {
  protected readonly trees = surveyForest(1_000_000);

  protected readonly view = signal('Stand');
  protected readonly palette = signal<Palette>('Species');
  protected readonly species = signal<Species | 'All'>('All');
  protected readonly leastHeight = signal(0);
  protected readonly description = signal<string | null>(null);

  protected readonly views = VIEWS;
  protected readonly viewNames = Object.keys(VIEWS);
  protected readonly palettes = Object.keys(PALETTES);
  protected readonly choices = ['All', ...SPECIES];
  protected readonly tallest = TALLEST;
  // As on a map, a drag pans.
  protected readonly mouseButtons = { LEFT: MOUSE.PAN, MIDDLE: MOUSE.DOLLY, RIGHT: MOUSE.ROTATE };
  protected readonly touches = { ONE: TOUCH.PAN, TWO: TOUCH.DOLLY_ROTATE };
}
