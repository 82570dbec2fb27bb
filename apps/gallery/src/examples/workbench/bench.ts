import { ChangeDetectionStrategy, Component, input, model, output, viewChild } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import {
  NgtsBounds,
  NgtsEdges,
  NgtsGizmoViewport,
  NgtsGrid,
  NgtsOrbitControls,
  NgtsOrthographicCamera,
  NgtsPerspectiveCamera,
  NgtsTransformControls,
  type NgtsTransformEvent,
  type NgtsTransformMode,
} from 'ngt3d/extras';
import type { Object3D } from 'three';

const BLOCKS = [
  { name: 'Crate', color: '#f2b84b', position: [-2, 0.75, 0.5] },
  { name: 'Drum', color: '#4fd1c5', position: [0.5, 1, -1.5] },
  { name: 'Spire', color: '#e879d0', position: [2, 1, 1] },
] as const;

@Component({
  selector: 'app-bench',
  imports: [
    NGT_ELEMENTS,
    NgtsBounds,
    NgtsEdges,
    NgtsGizmoViewport,
    NgtsGrid,
    NgtsOrbitControls,
    NgtsOrthographicCamera,
    NgtsPerspectiveCamera,
    NgtsTransformControls,
  ],
  template: `
    @if (orthographic()) {
      <ngts-orthographic-camera makeDefault [position]="[18, 18, 36]" />
    } @else {
      <ngts-perspective-camera makeDefault [fov]="35" [position]="[3, 3, 6]" />
    }
    <ngts-orbit-controls makeDefault [dampingFactor]="0.2" />
    <ngts-gizmo-viewport />

    <ngt-hemisphere-light groundColor="#39415a" [intensity]="1.6" />
    <ngt-directional-light [position]="[4, 6, 3]" [intensity]="1.8" />
    <ngts-grid
      [size]="30"
      [cellSize]="0.5"
      [sectionSize]="2.5"
      cellColor="#39435a"
      sectionColor="#4a6ea8"
      [fadeDistance]="13"
    />

    <ngts-bounds #bounds [margin]="1.3">
      @for (block of blocks; track block.name) {
        <ngt-mesh
          #mesh
          [name]="block.name"
          [position]="block.position"
          [focusable]="'Select the ' + block.name"
          (click)="selected.set(mesh)"
          (dblclick)="bounds.frame(mesh)"
        >
          @switch (block.name) {
            @case ('Crate') {
              <ngt-box-geometry [args]="[1.5, 1.5, 1.5]" />
            }
            @case ('Drum') {
              <ngt-cylinder-geometry [args]="[0.9, 0.9, 2, 48]" />
            }
            @case ('Spire') {
              <ngt-cone-geometry [args]="[1, 2, 5]" />
            }
          }
          <ngt-mesh-lambert-material [color]="block.color" [flatShading]="block.name === 'Spire'" />
          <ngts-edges
            [color]="selected() === mesh ? 'white' : '#10141d'"
            [lineWidth]="selected() === mesh ? 3 : 1.5"
          />
        </ngt-mesh>
      }
    </ngts-bounds>

    <ngts-transform-controls
      [object]="selected()"
      [mode]="mode()"
      [translationSnap]="0.25"
      (end)="edited.emit($event)"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Bench {
  readonly selected = model<Object3D | null>(null);
  readonly mode = input<NgtsTransformMode>('translate');
  readonly orthographic = input(false);
  readonly edited = output<NgtsTransformEvent>();

  readonly bounds = viewChild.required(NgtsBounds);
  protected readonly blocks = BLOCKS;
}
