import { animate, style, transition, trigger } from '@angular/animations';
import { ChangeDetectionStrategy, Component, type DoCheck } from '@angular/core';
import type { NgtState } from 'ngt3d';

/** A component of before signals: plain fields, checked whenever the zone says so. */
@Component({
  selector: 'app-classic',
  // eslint-disable-next-line @angular-eslint/prefer-standalone -- An NgModule declares it.
  standalone: false,
  template: `
    @if (open) {
      <figure @fade (@fade.done)="faded = $event.toState === 'void'">
        <ngt-canvas flat orthographic (created)="expose($event)">
          <ng-template canvasContent>
            @if (stocked) {
              <app-shelf>
                <ngt-mesh (click)="clicks = clicks + 1" (pointermove)="moves = moves + 1">
                  <ngt-plane-geometry *args="[80, 80]" />
                  <ngt-mesh-basic-material [color]="clicks ? '#00ff00' : '#ff0000'" />
                </ngt-mesh>
              </app-shelf>
            }
            <ngt-group (beforeRender)="$event.object.rotateZ(0.1)" />
          </ng-template>
        </ngt-canvas>
      </figure>
    }
    <button (click)="stocked = !stocked">Toggle the shelf</button>
    <button (click)="open = false">Close</button>
    <output>clicks: {{ clicks }}, moved: {{ moves > 0 }}, faded: {{ faded }}</output>
  `,
  styles: 'figure { width: 400px; height: 200px; margin: 0 }',
  animations: [trigger('fade', [transition(':leave', animate(100, style({ opacity: 0 })))])],
  changeDetection: ChangeDetectionStrategy.Eager,
})
export class Classic implements DoCheck {
  protected open = true;
  protected stocked = true;
  protected faded = false;
  protected clicks = 0;
  protected moves = 0;
  private checks = 0;

  ngDoCheck() {
    Object.assign(window, { checks: ++this.checks });
  }

  protected expose(canvasState: NgtState) {
    Object.assign(window, { canvasState });
  }
}
