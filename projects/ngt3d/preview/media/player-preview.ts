import {
  ChangeDetectionStrategy,
  Component,
  effect,
  type ElementRef,
  inject,
  viewChild,
} from '@angular/core';
import { objectUrl } from '../parts/object-url';
import { Refusal } from '../reading/responses';
import { Session } from '../session';

@Component({
  selector: 'ngt-player-preview',
  template: `
    @if (file.kind === 'video') {
      <video
        #player
        controls
        playsinline
        preload="metadata"
        [src]="source"
        [attr.aria-label]="file.name"
        (error)="explain(player)"
      ></video>
    } @else {
      <audio
        #player
        controls
        preload="metadata"
        [src]="source"
        [attr.aria-label]="file.name"
        (error)="explain(player)"
      ></audio>
    }
  `,
  styles: `
    :host {
      display: flex;
      align-items: center;
      justify-content: center;
    }
    video {
      width: 100%;
      height: 100%;
      background: #000;
    }
    audio {
      width: min(90%, 480px);
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PlayerPreview {
  readonly #session = inject(Session);
  private readonly player = viewChild<ElementRef<HTMLMediaElement>>('player');
  protected readonly file = this.#session.file;
  protected readonly source =
    this.file.url ?? objectUrl(this.file, this.#session.given.blob ?? '', 'application/octet-stream');

  constructor() {
    effect((onCleanup) => {
      const player = this.player()?.nativeElement;
      // An element that has only left the page goes on downloading.
      onCleanup(() => {
        player?.removeAttribute('src');
        if (player?.networkState) player.load();
      });
    });
  }

  /** A player reports a missing file as a format that it lacks, so the server is asked. */
  protected async explain({ error }: HTMLMediaElement): Promise<void> {
    const refusal = await this.file.read(0, 1).then(
      () => undefined,
      (cause: unknown) => cause,
    );
    if (refusal instanceof Refusal) this.file.fail(refusal);
    else if (error && error.code === error.MEDIA_ERR_NETWORK) this.file.fail('The connection was cut off.');
    else
      this.file.fail(
        `The ${this.file.kind} is ${refusal ? 'out of reach, ' : ''}damaged, or in a format that this browser cannot play.`,
      );
  }
}
