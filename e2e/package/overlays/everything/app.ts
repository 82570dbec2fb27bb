import { Component, resource } from '@angular/core';

/** Every entry point but `ngt3d/testing`, which the starter's spec imports. */
const ENTRY_POINTS = {
  '.': () => import('ngt3d'),
  './renderer': () => import('ngt3d/renderer'),
  './dom': () => import('ngt3d/dom'),
  './elements': () => import('ngt3d/elements'),
  './kit': () => import('ngt3d/kit'),
  './webgpu': () => import('ngt3d/webgpu'),
  './batch': () => import('ngt3d/batch'),
  './motion': () => import('ngt3d/motion'),
  './extras': () => import('ngt3d/extras'),
  './effects': () => import('ngt3d/effects'),
  './dial': () => import('ngt3d/dial'),
  './list': () => import('ngt3d/list'),
  './preview': () => import('ngt3d/preview'),
  './inspector': () => import('ngt3d/inspector'),
  './collab/store': () => import('ngt3d/collab/store'),
  './collab/text': () => import('ngt3d/collab/text'),
  './collab': () => import('ngt3d/collab'),
};

@Component({ selector: 'app-root', template: '<output>{{ loaded.value() }}</output>' })
export class App {
  protected readonly loaded = resource({
    loader: async () => {
      const names = [];
      for (const [name, load] of Object.entries(ENTRY_POINTS)) {
        if (Object.keys(await load()).length > 0) names.push(name);
      }
      return names.join(' ');
    },
  });
}
