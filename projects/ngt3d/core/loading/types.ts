import type { Injector } from '@angular/core';
import type { Object3D } from 'three';
import type { NgtObjectMap } from './object-graph';

/** What a three.js loader has to offer. */
export interface NgtLoader<Data = unknown> {
  load(
    url: never,
    onLoad: (data: Data) => void,
    onProgress?: (event: ProgressEvent) => void,
    onError?: (error: unknown) => void,
  ): unknown;
}

/** A class of loaders. */
export type NgtLoaderClass<Loader extends NgtLoader = NgtLoader> = new () => Loader;

/** A URL, or an array or record of them. An empty one loads nothing, and gives null. */
export type NgtLoaderInput = string | readonly string[] | Readonly<Record<string, string>>;

/** What a loader is given for one result: a URL, or several, as the six faces of a cube map are. */
export type Source = string | readonly string[];

/** The input of one of three's loaders. */
export type Sources = string | readonly Source[] | Readonly<Record<string, Source>>;

/** What a loader gives for one file. With a `scene`, it also has that scene's parts by name. */
export type NgtLoaded<Loader extends NgtLoader> =
  Loader extends NgtLoader<infer Data>
    ? Data extends { scene: Object3D }
      ? Data & NgtObjectMap
      : Data
    : never;

/** One `Data` for each URL, in the shape of `Input`. */
export type NgtLoaderResults<Input extends Sources, Data> = Input extends string
  ? Data
  : { -readonly [Key in keyof Input]: Data };

/** Options of `loaderResource` and `injectLoader`. */
export interface NgtLoaderOptions<Loader extends NgtLoader, Loaded> {
  /** Configures the loader before it is used. */
  extensions?: (loader: Loader) => void;
  onLoad?: (loaded: Loaded) => void;
  onProgress?: (event: ProgressEvent) => void;
  injector?: Injector;
}
