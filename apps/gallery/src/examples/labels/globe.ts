import { ChangeDetectionStrategy, Component, computed, input, model } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsBillboard, NgtsHTML, NgtsLine, NgtsOrbitControls, NgtsText } from 'ngt3d/extras';
import { CITIES, type City, GRATICULE, routeBetween } from './cities';

@Component({
  selector: 'app-globe',
  imports: [NGT_ELEMENTS, NgtsBillboard, NgtsHTML, NgtsLine, NgtsOrbitControls, NgtsText],
  template: `
    <ngts-orbit-controls
      keyEvents
      [enablePan]="false"
      [minDistance]="2.5"
      [maxDistance]="7"
      [dampingFactor]="0.2"
    />
    <ngt-ambient-light [intensity]="0.9" />
    <ngt-directional-light [position]="[-4, 3, 2]" [intensity]="2.6" />

    <ngt-mesh #earth [scale]="0.995">
      <ngt-sphere-geometry [args]="[1, 64, 32]" />
      <ngt-mesh-lambert-material color="#1d3a6e" />
    </ngt-mesh>
    <ngts-line segments [points]="graticule" color="#3a5f9f" />

    @for (route of routes(); track $index) {
      <!-- Without a depth of its own, a route never strikes through a length. -->
      <ngts-line
        [points]="route.points"
        color="#ffc145"
        [lineWidth]="lineWidth()"
        [renderOrder]="1"
        [parameters]="{ 'material.depthWrite': false }"
      />
      <ngts-billboard [position]="route.top">
        <ngts-text
          [text]="route.length"
          [fontSize]="0.07"
          [position.z]="0.05"
          outlineWidth="12%"
          outlineColor="#10141d"
        />
      </ngts-billboard>
    }

    @for (city of cities; track city.name) {
      <ngts-html center [position]="city.place" [occlude]="[earth]">
        <button type="button" [attr.aria-pressed]="city === home()" (click)="home.set(city)">
          {{ city.name }}
        </button>
      </ngts-html>
    }
  `,
  styles: `
    button {
      padding: 0.2rem 0.6rem;
      border-radius: 1rem;
      font-size: 0.75rem;
    }
    button[aria-pressed='true'] {
      background: #ffc145;
      color: black;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Globe {
  readonly home = model.required<City>();
  readonly lineWidth = input(3);

  protected readonly cities = CITIES;
  protected readonly graticule = GRATICULE;
  protected readonly routes = computed(() =>
    CITIES.filter((city) => city !== this.home()).map((city) => routeBetween(this.home(), city)),
  );
}
