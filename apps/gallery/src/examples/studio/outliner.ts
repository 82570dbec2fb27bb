import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { injectPresence, type Peer } from 'ngt3d/collab';
import { NgtSceneTree } from 'ngt3d/inspector';
import type { Object3D } from 'three';
import { Editor } from './editor';

/** The tree of the nodes, with a dot for each person who has one selected. */
@Component({
  selector: 'app-outliner',
  imports: [NgtSceneTree],
  template: `
    <ngt-scene-tree
      [root]="editor.root()"
      [include]="isNode"
      [editable]="!editor.link.readOnly()"
      [selected]="editor.object()"
      (selectedChange)="editor.select($event)"
      (renamed)="editor.rename($event.object, $event.name)"
      (moved)="editor.reparent($event)"
    >
      <ng-template let-object>
        @for (peer of selectors(object); track peer.id) {
          <span
            class="dot"
            role="img"
            [aria-label]="'selected by ' + peer.name"
            [style.color]="peer.color"
          ></span>
        }
      </ng-template>
    </ngt-scene-tree>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Outliner {
  protected readonly editor = inject(Editor);
  private readonly peers = injectPresence().peers;

  /** What a template or a model brings is part of a node, and has no row. */
  protected readonly isNode = (object: Object3D): boolean => {
    const graph = this.editor.graph();
    return graph?.keyOf(object) !== graph?.keyOf(object.parent);
  };

  protected selectors(object: Object3D): Peer[] {
    const key = this.editor.graph()?.keyOf(object) ?? '';
    return this.peers().filter(({ selection }) => selection.includes(key));
  }
}
