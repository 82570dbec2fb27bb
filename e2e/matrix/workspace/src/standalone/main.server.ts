import { bootstrapApplication, type BootstrapContext } from '@angular/platform-browser';
import { provideServerRendering, withRoutes } from '@angular/ssr';
import { SERVER_ROUTES } from '../page/server-routes';
import { PROVIDERS, Root } from './app';

const providers = [PROVIDERS, provideServerRendering(withRoutes(SERVER_ROUTES))];

export default (context: BootstrapContext) => bootstrapApplication(Root, { providers }, context);
