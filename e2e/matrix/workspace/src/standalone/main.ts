import { bootstrapApplication } from '@angular/platform-browser';
import { PROVIDERS, Root } from './app';

bootstrapApplication(Root, { providers: PROVIDERS });
