import { Component } from '@angular/core';
import { NGT_ELEMENTS } from 'ngt3d/elements';

@Component({
  selector: 'app-shelf',
  imports: [NGT_ELEMENTS],
  template: `<ngt-group name="shelf" [position]="[-150, 50, 0]"><ng-content /></ngt-group>`,
})
export class Shelf {}
