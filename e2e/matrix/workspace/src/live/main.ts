import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideNgtRenderer } from 'ngt3d/renderer';
import { Page } from '../page/page';

@Component({ selector: 'app-root', imports: [Page], template: '<app-page />' })
export class Root {}

bootstrapApplication(Root, { providers: [provideNgtRenderer()] });
