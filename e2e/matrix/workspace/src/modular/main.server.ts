import { NgModule } from '@angular/core';
import { provideServerRendering, withRoutes } from '@angular/ssr';
import { SERVER_ROUTES } from '../page/server-routes';
import { AppModule, Root } from './app-module';

@NgModule({
  imports: [AppModule],
  providers: [provideServerRendering(withRoutes(SERVER_ROUTES))],
  bootstrap: [Root],
})
export default class AppServerModule {}
