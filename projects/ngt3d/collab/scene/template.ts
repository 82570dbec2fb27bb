import { Directive, inject, input, TemplateRef } from '@angular/core';
import type { SceneNode } from 'ngt3d/collab/store';

/** What the template of a tag is given. */
export interface NgtGraphContext {
  /** The node, with the others' edits in progress. Its values come from peers, and are not checked. */
  $implicit: SceneNode;
}

/**
 * The template for the nodes of one tag: `<ng-template graphTag="Crate" let-node>` in `<ngt-graph>`. It is
 * drawn in a group that has the node's transform and its children.
 */
@Directive({ selector: 'ng-template[graphTag]' })
export class NgtGraphTemplate {
  readonly graphTag = input.required<string>();
  readonly template = inject<TemplateRef<NgtGraphContext>>(TemplateRef);

  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- Angular's compiler reads the signature.
  static ngTemplateContextGuard(_: NgtGraphTemplate, context: unknown): context is NgtGraphContext {
    return true;
  }
}
