import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterOutlet } from '@angular/router';

/** A router outlet in the scene: the active route's elements go where it stands. */
@Component({
  selector: 'ngt-routed-scene',
  imports: [RouterOutlet],
  template: '<router-outlet />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NgtRoutedScene {}
