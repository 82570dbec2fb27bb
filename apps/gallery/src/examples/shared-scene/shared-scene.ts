import { ChangeDetectionStrategy, Component, effect, signal, untracked, viewChildren } from '@angular/core';
import { buildSyncDigest, getPresence, getUnackedMessages, type GraphStore } from 'ngt3d/collab';
import { Editor } from './editor';

/** Carries one store's edits and presence to another, as a network would. The result cuts the line. */
function carry(from: GraphStore, to: GraphStore): () => void {
  to.receive(from.diff(buildSyncDigest(to.getState())));
  for (const { id } of getUnackedMessages(from.getState())) from.ack(id);
  const stopEdits = from.subscribeMessages((message) => {
    to.receive(message);
    from.ack(message.id);
  });
  const stopPresence = getPresence(from).subscribeMessages(getPresence(to).receive);
  return () => {
    stopEdits();
    stopPresence();
    getPresence(to).clearPeers();
  };
}

@Component({
  selector: 'app-shared-scene',
  imports: [Editor],
  template: `
    <div class="side-by-side">
      <app-editor name="Left" color="#5fd4ff" />
      <app-editor name="Right" color="#ff9ecb" />
    </div>
    <div class="controls">
      <label>
        <input type="checkbox" role="switch" [checked]="linked()" (change)="linked.set(!linked())" />
        Link the two editors
      </label>
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class SharedScene {
  protected readonly linked = signal(true);
  private readonly editors = viewChildren(Editor);

  constructor() {
    effect((onCleanup) => {
      const [left, right] = this.editors().map((editor) => editor.store);
      if (!this.linked() || !left || !right) return;
      untracked(() => [carry(left, right), carry(right, left)]).forEach((cut) => onCleanup(cut));
    });
  }
}
