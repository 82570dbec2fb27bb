import { ChangeDetectionStrategy, Component, effect, inject, viewChild } from '@angular/core';
import { injectStore } from 'ngt3d';
import { NgtBatch } from 'ngt3d/batch';
import { NgtGraph, NgtGraphImpl, NgtGraphPeers, type SceneNode } from 'ngt3d/collab';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import {
  NgtsGizmoViewport,
  NgtsGLTF,
  NgtsGrid,
  NgtsOrbitControls,
  NgtsTransformControls,
  type NgtsTransformEvent,
} from 'ngt3d/extras';
import { Vector3 } from 'three';
import { Editor } from './editor';
import { ASSETS, LIGHTS } from './kinds';
import { Light } from './light';

const DONE = { translate: 'Moved', rotate: 'Rotated', scale: 'Scaled' };

/** The graph, and the tools that are drawn with it. */
@Component({
  selector: 'app-viewport',
  imports: [
    Light,
    NGT_ELEMENTS,
    NgtBatch,
    NgtGraph,
    NgtGraphPeers,
    NgtsGizmoViewport,
    NgtsGLTF,
    NgtsGrid,
    NgtsOrbitControls,
    NgtsTransformControls,
  ],
  template: `
    <ngt-color *args="['#171b24']" attach="background" />
    <ngt-hemisphere-light groundColor="#39415a" [intensity]="1.4" />
    <ngts-orbit-controls makeDefault [enableDamping]="false" [target]="[0, 0.7, 0]" />

    <ngt-batch static>
      <ngt-graph name="Scene" (click)="editor.select($event.object)">
        @for (light of lights; track light.tag) {
          <ng-template [graphTag]="light.tag" let-node><app-light [node]="node" /></ng-template>
        }
        <ng-template graphTag="Model" let-node>
          <ngts-gltf
            castShadow
            receiveShadow
            [src]="urlOf(node)"
            [parameters]="{ 'userData.src': urlOf(node) }"
          />
        </ng-template>
        @if (editor.showsHelpers()) {
          <ngt-graph-peers *parent="scene" />
        }
      </ngt-graph>
    </ngt-batch>

    @if (editor.showsHelpers()) {
      <ngts-grid [size]="40" cellColor="#2c3547" sectionColor="#3f5a88" [fadeDistance]="24" />
      <ngts-gizmo-viewport />
      @if (editor.object(); as object) {
        @if (object !== editor.root()) {
          <ngt-box-helper *args="[object, '#ffb000']" (beforeRender)="$event.object.update()" />
          <ngts-transform-controls
            [object]="object"
            [mode]="editor.mode()"
            [enabled]="!editor.link.readOnly()"
            (start)="reached.copy($event.from.position)"
            (change)="drag($event)"
            (end)="drop($event)"
          />
        }
      }
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Viewport {
  protected readonly editor = inject(Editor);
  protected readonly scene = injectStore().scene;
  protected readonly lights = Object.values(LIGHTS);
  /** Where the drag had got to at its latest step. */
  protected readonly reached = new Vector3();
  private readonly graph = viewChild(NgtGraphImpl);

  constructor() {
    effect(() => this.editor.graph.set(this.graph()));
  }

  protected urlOf(node: SceneNode): string | undefined {
    return ASSETS.find(({ name, isModel }) => isModel && name === node['asset'])?.url;
  }

  protected drag({ object, mode, to }: NgtsTransformEvent): void {
    const key = this.editor.graph()?.keyOf(object);
    if (!key) return;
    const { x, y, z } = object.rotation;
    const step = to.position.clone().sub(this.reached).toArray();
    this.reached.copy(to.position);
    // A step and not a place, so that two people can pull at one object.
    if (mode === 'translate') this.editor.edit({ otype: 'vector3.add', key, path: 'position', value: step });
    else if (mode === 'scale') this.editor.setAxes(key, 'scale', to.scale.toArray());
    else this.editor.edit({ otype: 'euler.set', key, path: 'rotation', value: [x, y, z] });
  }

  protected drop({ object, mode, cancelled }: NgtsTransformEvent): void {
    if (cancelled) this.editor.store.cancelEdits();
    else this.editor.commit(`${DONE[mode]} ${object.name}`);
  }
}
