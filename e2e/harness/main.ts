// Compiles templates in the browser, so that each test can hold its own.
import '@angular/compiler';
import * as ng from '@angular/core';
import { FormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import * as ngt from 'ngt3d';
import { NGT_ELEMENTS } from 'ngt3d/elements';
import * as THREE from 'three';

interface Definition {
  template: string;
  styles?: string;
  inputs?: string[];
  host?: Record<string, string>;
  /** A class to extend. */
  base?: new () => object;
  /** Runs in the constructor. What it returns joins the members that all components share. */
  setup?: () => object | void;
}

const page = window as any;
const typed = new URLSearchParams(location.search).has('typed');
const imports: any[] = [
  ngt.NgtCanvas,
  typed ? NGT_ELEMENTS : [ngt.NgtArgs, ngt.NgtParent, ngt.NgtFocusable],
  ngt.NgtPortal,
  [ngt.NgtHexify, ngt.NgtObjectEvents, ngt.NgtPush, ngt.NgtRepeat, ngt.NgtSelection],
  FormsModule,
];
let shared = {};
let providers = [ngt.provideNgtRenderer()];

/** Defines a component, which all that are defined after it can use. */
function define(selector: string, { setup, base = class {}, ...metadata }: Definition) {
  const type = ng.Component({
    ...metadata,
    selector,
    imports: [...imports],
    schemas: typed ? [] : [ng.CUSTOM_ELEMENTS_SCHEMA],
    changeDetection: ng.ChangeDetectionStrategy.OnPush,
  })(
    class Scene extends base {
      constructor() {
        super();
        Object.assign(this, shared, setup?.());
      }
    },
  );
  imports.push(type);
  return type;
}

/** Shares `members` with every component, and with the test as `state`. */
function share(members: object) {
  page.events = [];
  page.state = shared = {
    ...members,
    log: (entry: unknown) => void page.events.push(entry),
    expose: (created: unknown) => void (page.created = created),
  };
}

const KITS = {
  batch: () => import('./kits/batch'),
  collab: () => import('./kits/collab'),
  dial: () => import('./kits/dial'),
  effects: () => import('./kits/effects'),
  files: () => import('./kits/files'),
  inspector: () => import('./kits/inspector'),
  loading: () => import('./kits/loading'),
  motion: () => import('./kits/motion'),
  parts: () => import('./kits/parts'),
  search: () => import('./kits/search'),
};

/** Gives the templates a kit's directives, and the page its globals. A test loads only the kits that it uses. */
async function loadKit(name: keyof typeof KITS) {
  const kit = await KITS[name]();
  imports.push(kit.imports);
  Object.assign(page, kit.globals);
}

function withoutProvider() {
  providers = [];
}

async function start(template: string) {
  page.app = await bootstrapApplication(define('app-page', { template }), { providers });
}

async function nextFrames(count: number) {
  while (count-- > 0) await new Promise(requestAnimationFrame);
}

if (!typed) ngt.extend(THREE);
share({});
Object.assign(page, {
  angular: ng,
  ngt,
  THREE,
  signal: ng.signal,
  define,
  loadKit,
  share,
  start,
  withoutProvider,
  nextFrames,
});
