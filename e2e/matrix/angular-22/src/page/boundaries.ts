import { Component, effect, inject, Injectable, input, signal } from '@angular/core';
import { injectBeforeRender, NgtCanvas, type NgtState } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';

/** Where `Faulty` throws. At first, that is what `?fault=` says. */
@Injectable({ providedIn: 'root' })
export class Fault {
  readonly place = signal(new URLSearchParams(location.search).get('fault'));

  strike(place: string) {
    if (this.place() === place) throw new Error(`A fault in the ${place}`);
  }
}

/** One cell of the strip. It counts its frames in `window.calls`. */
@Component({
  selector: 'app-cell',
  imports: [NGT_ELEMENTS],
  template: `
    <ngt-mesh [position]="[index() * 100 - 150, -50, 0]">
      <ngt-plane-geometry *args="[100, 100]" />
      <ngt-mesh-basic-material [color]="color()" />
    </ngt-mesh>
  `,
})
export class Cell {
  readonly index = input.required<number>();
  readonly color = input.required<string>();

  constructor() {
    const calls = ((window as any).calls ??= [0, 0, 0, 0]);
    injectBeforeRender(() => calls[this.index()]++);
  }
}

@Component({
  selector: 'app-faulty',
  imports: [Cell],
  template: `<app-cell color="#00ff00" [index]="index()" />`,
})
export class Faulty {
  private readonly fault = inject(Fault);

  constructor() {
    this.fault.strike('constructor');
    effect(() => this.fault.strike('effect'));
  }

  protected index() {
    this.fault.strike('binding');
    return 2;
  }
}

/** A boundary in the scene, or with `?outside`, one around the canvas. */
@Component({
  selector: 'app-boundaries',
  imports: [NgtCanvas, NGT_ELEMENTS, Cell, Faulty],
  templateUrl: './boundaries.html',
  styles: 'ngt-canvas { width: 400px; height: 200px; background: black }',
})
export class Boundaries {
  protected readonly fault = inject(Fault);
  protected readonly isOutside = location.search.includes('outside');

  protected expose(canvasState: NgtState) {
    Object.assign(window, { canvasState });
  }
}
