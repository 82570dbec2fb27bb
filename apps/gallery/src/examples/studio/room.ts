import { ChangeDetectionStrategy, Component, computed, effect, inject, untracked } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { injectPresence } from 'ngt3d/collab';
import { Editor } from './editor';
import { stillLife } from './samples';

const DEFAULT_PORT = 4455;
const COLORS = { Coral: '#ff7f6b', Lime: '#7ac943', Sky: '#38b6ff', Violet: '#b07cff', Rose: '#ff6fb5' };

const WORDS = {
  local: 'Working alone. The scene is kept in this browser.',
  connecting: 'Opening…',
  connected: 'Connected. Open this address in another window to edit together.',
  offline: 'Offline. Edits are kept, and sent when the server is back.',
  closed: 'Not connected.',
};

/** Opens the room that the URL names, as `?room=lobby`, or else this browser's own scene; and says who is there. */
@Component({
  selector: 'app-room',
  template: `
    <span role="status">{{ editor.notice() }}</span>
    <span>{{ state() }}</span>
    @if (editor.link.progress(); as progress) {
      <progress
        [attr.aria-label]="progress.direction === 'upload' ? 'Saving' : 'Loading'"
        [max]="progress.total"
        [value]="progress.loaded"
      ></progress>
    }
    @for (peer of presence.peers(); track peer.id) {
      <span><span class="dot" [style.color]="peer.color"></span>{{ peer.name }}</span>
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Room {
  protected readonly editor = inject(Editor);
  protected readonly presence = injectPresence();
  protected readonly state = computed(() => {
    const { error, status } = this.editor.link;
    return error()?.message ?? WORDS[status()];
  });

  constructor() {
    const { link, store } = this.editor;
    const [name, color] = Object.entries(COLORS)[Math.floor(Math.random() * 5)];
    this.presence.update({ name, color });

    const query = inject(ActivatedRoute).snapshot.queryParamMap;
    const room = query.get('room');
    // A link can choose the port, but no other host than the page's own.
    const url = `${location.protocol.replace('http', 'ws')}//${location.hostname}:${Number(query.get('port')) || DEFAULT_PORT}`;
    try {
      link.connect(room ? { url, room, offline: true } : { room: 'studio', offline: true });
    } catch (error) {
      this.editor.notice.set((error as Error).message);
    }

    effect(() => {
      if (room || link.status() !== 'local') return;
      untracked(() => {
        if (Object.keys(store.getState().vectorClock).length === 0) this.editor.add(stillLife());
        this.editor.key.set(null);
        this.editor.notice.set('');
      });
    });
  }
}
