import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  inject,
  Injector,
  input,
  output,
  signal,
} from '@angular/core';
import { injectStore, type NgtThreeEvent } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsText } from 'ngt3d/extras';

@Component({
  selector: 'app-push-button',
  imports: [NGT_ELEMENTS, NgtsText],
  template: `
    <ngt-group [position.x]="x()">
      <ngt-mesh
        [rotation.z]="quarterTurn"
        [scale.z]="0.25"
        [focusable]="active() && text()"
        (click)="press($event)"
        (pointerover)="hover(true)"
        (pointerout)="hover(false)"
      >
        <ngt-capsule-geometry [args]="[0.095, 0.39, 4, 10]" />
        <ngt-mesh-lambert-material color="#8a6a2e" [emissive]="hovered() ? '#ffd98a' : '#a8803a'" />
      </ngt-mesh>
      <ngts-text [text]="text()" [position.z]="0.03" [fontSize]="0.105" color="#101a1c" />
    </ngt-group>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class PushButton {
  readonly text = input.required<string>();
  readonly x = input.required<number>();
  /** Only the buttons of the picture in front are in the tab order. */
  readonly active = input.required<boolean>();
  readonly pressed = output();

  protected readonly quarterTurn = Math.PI / 2;
  protected readonly hovered = signal(false);
  private readonly canvas = injectStore().snapshot.gl.domElement;
  private readonly injector = inject(Injector);

  protected hover(hovered: boolean): void {
    this.hovered.set(hovered);
    this.canvas.style.cursor = hovered ? 'pointer' : '';
  }

  protected press(event: NgtThreeEvent<MouseEvent>): void {
    event.stopPropagation();
    this.pressed.emit();
    if (!(event.nativeEvent.target instanceof HTMLButtonElement)) return;
    // It was pressed by keyboard, which goes on to the same button of the picture that has come to the front.
    const page = this.canvas.closest('ngt-canvas');
    const focusTwin = (): void => page?.querySelector<HTMLElement>(`[aria-label="${this.text()}"]`)?.focus();
    afterNextRender(focusTwin, { injector: this.injector });
  }
}
