import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  type ElementRef,
  input,
  model,
  output,
  viewChild,
} from '@angular/core';
import { injectBeforeRender } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { type Mesh, Vector3 } from 'three';
import { Orbit } from './orbit';

const DAYS_PER_SECOND = 15;

/** Where the Moon is: within the group that holds it, along the Earth's own axes, and within the scene. */
export interface MoonPosition {
  local: Vector3;
  fromEarth: Vector3;
  world: Vector3;
}

@Component({
  selector: 'app-planets',
  imports: [NGT_ELEMENTS, Orbit],
  template: `
    <ngt-ambient-light [intensity]="0.7" />
    <ngt-point-light [intensity]="4" [decay]="0" />

    <ngt-mesh name="Sun">
      <ngt-sphere-geometry [args]="[0.8, 48, 24]" />
      <ngt-mesh-basic-material color="#ffc933" [toneMapped]="false" />
    </ngt-mesh>

    <app-orbit [radius]="1.7" [turns]="day() / 180 + 0.4" [axes]="axes()">
      <ngt-mesh name="Venus">
        <ngt-sphere-geometry [args]="[0.25]" />
        <ngt-mesh-standard-material color="#d9694a" />
      </ngt-mesh>
    </app-orbit>

    <app-orbit [radius]="4" [turns]="day() / 360" [axes]="axes()">
      <ngt-mesh #earth name="Earth">
        <ngt-sphere-geometry [args]="[0.4]" />
        <ngt-mesh-standard-material color="#2f74ff" />
      </ngt-mesh>

      <!-- This orbit is inside the Earth's, so it goes wherever the Earth goes. -->
      <app-orbit [radius]="1" [turns]="day() / 30" [axes]="axes()">
        <ngt-mesh #moon name="Moon">
          <ngt-sphere-geometry [args]="[0.16]" />
          <ngt-mesh-standard-material color="white" />
        </ngt-mesh>
      </app-orbit>
    </app-orbit>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Planets {
  /** The day of a year of twelve equal months. */
  readonly day = model.required<number>();
  readonly playing = input(true);
  readonly axes = input(false);
  readonly moonMoved = output<MoonPosition>();

  private readonly earth = viewChild.required<ElementRef<Mesh>>('earth');
  private readonly moon = viewChild.required<ElementRef<Mesh>>('moon');

  constructor() {
    injectBeforeRender(({ delta }) => {
      if (this.playing()) this.day.update((day) => (day + delta * DAYS_PER_SECOND) % 360);
    });
    // This runs for each new day, once the bindings above have reached the objects.
    afterRenderEffect(() => {
      this.day();
      const moon = this.moon().nativeElement;
      const world = moon.getWorldPosition(new Vector3());
      const fromEarth = this.earth().nativeElement.worldToLocal(world.clone());
      this.moonMoved.emit({ local: moon.position.clone(), fromEarth, world });
    });
  }
}
