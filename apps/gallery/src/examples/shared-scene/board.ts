import { ChangeDetectionStrategy, Component, model } from '@angular/core';
import type { NgtThreeEvent } from 'ngt3d';
import { injectDrag, NgtGraph } from 'ngt3d/collab';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { Plane, Vector3 } from 'three';

@Component({
  selector: 'app-board',
  imports: [NGT_ELEMENTS, NgtGraph],
  template: `
    <ngt-ambient-light [intensity]="1.2" />
    <ngt-directional-light [position]="[2, 6, 4]" [intensity]="2" />
    <ngt-grid-helper *args="[7, 7, '#46536b', '#46536b']" />

    <ngt-graph (pointermissed)="selected.set(undefined)">
      <ng-template graphTag="Block" let-node>
        <ngt-mesh
          focusable="Block"
          (click)="$event.stopPropagation(); selected.set(node.key)"
          (pointerdown)="grab($event, node.key)"
          (pointermove)="move($event)"
          (pointerup)="drop()"
          (pointercancel)="drop()"
        >
          <ngt-box-geometry />
          <ngt-mesh-lambert-material
            [color]="'' + node['color']"
            [emissive]="node.key === selected() ? '#444444' : '#000000'"
          />
        </ngt-mesh>
      </ng-template>
      <!-- Outlines what the other editor has selected. -->
      <ngt-graph-peers />
    </ngt-graph>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Board {
  readonly selected = model<string>();

  private readonly drag = injectDrag(this.selected, 'position', 'Move');
  /** The height at which the block is held, and the point that was last under the pointer. */
  private grip: { level: Plane; point: Vector3 } | undefined;

  protected grab(event: NgtThreeEvent<PointerEvent>, key: string): void {
    event.stopPropagation();
    event.target.setPointerCapture(event.pointerId);
    this.selected.set(key);
    this.grip = { level: new Plane(new Vector3(0, -1, 0), event.point.y), point: event.point.clone() };
    this.drag.onDragStart();
  }

  protected move(event: NgtThreeEvent<PointerEvent>): void {
    const point = this.grip && event.ray.intersectPlane(this.grip.level, new Vector3());
    if (!this.grip || !point) return;
    point.clampScalar(-3, 3);
    this.drag.onDrag(point.clone().sub(this.grip.point));
    this.grip.point = point;
  }

  protected drop(): void {
    this.grip = undefined;
    this.drag.onDragEnd();
  }
}
