import { ChangeDetectionStrategy, Component, NgModule, provideZoneChangeDetection } from '@angular/core';
import { BrowserModule, provideClientHydration, withEventReplay } from '@angular/platform-browser';
import { provideAnimations } from '@angular/platform-browser/animations';
import { RouterModule } from '@angular/router';
import { NgtCanvas, provideNgtRenderer } from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import { ROUTES } from '../page/routes';
import { Shelf } from '../page/shelf';
import { Classic } from './classic';

@Component({
  selector: 'app-root',
  // eslint-disable-next-line @angular-eslint/prefer-standalone -- An NgModule declares it.
  standalone: false,
  template: '<router-outlet />',
  changeDetection: ChangeDetectionStrategy.Eager,
})
export class Root {}

@NgModule({
  declarations: [Root, Classic],
  imports: [
    BrowserModule,
    RouterModule.forRoot([...ROUTES, { path: 'classic', component: Classic }]),
    NgtCanvas,
    NGT_ELEMENTS,
    Shelf,
  ],
  providers: [
    provideZoneChangeDetection(),
    provideNgtRenderer(),
    provideAnimations(),
    provideClientHydration(withEventReplay()),
  ],
  bootstrap: [Root],
})
export class AppModule {}
