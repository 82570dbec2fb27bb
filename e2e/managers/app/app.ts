import { NgComponentOutlet } from '@angular/common';
import { Component } from '@angular/core';
import { Sun } from 'lucide';
import { NgtCanvas } from 'ngt3d';
import { provideDialIcons } from 'ngt3d/dial';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { NgtsText } from 'ngt3d/extras';
import { Doc } from 'yjs';
import { App as Everything } from './everything';
import { Square } from './square';
import { Starter } from './starter/starter';

/** The starter, blue text beside a green Draco model, and whatever else the manual has an app import. */
@Component({
  selector: 'app-root',
  imports: [NgComponentOutlet, NgtCanvas, NGT_ELEMENTS, NgtsText, Square, Starter],
  providers: [provideDialIcons({ Sun })],
  template: `
    <app-starter />
    <ngt-canvas id="assets" flat frameloop="demand" style="width: 400px; height: 200px">
      <ng-template canvasContent>
        <ngts-text text="Hi" color="#0000ff" [fontSize]="4" [position.x]="-3" />
        <app-square [position]="[3, 0, 0]" />
      </ng-template>
    </ngt-canvas>
    <ng-container *ngComponentOutlet="everything" />
    <p>{{ note }}</p>
  `,
})
export class App {
  protected readonly everything = Everything;
  protected readonly note = new Doc().getMap<string>().set('note', 'From Yjs');
}
