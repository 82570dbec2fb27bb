import type { ɵLease, ɵTask } from 'ngt3d';
import { ɵafterDepartures } from 'ngt3d/renderer';
import type { WebGLRenderer } from 'three';
import { download, type NgtDownload } from './download';

/** What a reader has to work with while it makes one asset. */
export interface NgtAssetJob {
  /** The app's base href, as a whole URL. */
  readonly base: string;
  /** Absent outside a canvas. */
  readonly renderer: WebGLRenderer | undefined;
  /** Aborts when nothing uses the asset any more. */
  readonly signal: AbortSignal;
  /** Fetches a whole URL, and counts its bytes as progress. It refuses an empty file, and an HTML page. */
  download(
    url: string,
    request?: { headers?: Record<string, string>; withCredentials?: boolean },
  ): Promise<NgtDownload>;
  /** Runs `cleanUp` when nothing uses the asset any more: the place to dispose of it. */
  onEnd(cleanUp: () => void): void;
  /** Gives something that assets share, such as a decoder. It is made once, and lives as long as the last of them. */
  share<T>(key: string, make: (job: NgtAssetJob) => Promise<T>): Promise<T>;
}

/** A way to make an asset from a file. */
export interface NgtAssetReader<T> {
  /** Readers with the same key share their assets, so it has to name all that the result depends on. */
  readonly key: string;
  /** What comes before each URL. */
  readonly path?: string;
  /** Gets a whole URL. An error's message is the cause alone, such as "it is truncated". */
  read(url: string, job: NgtAssetJob): Promise<T>;
  /** For a reader of textures: makes the asset from an image that three's `TextureLoader` has loaded already. */
  fromImage?(image: HTMLImageElement, job: NgtAssetJob): T;
}

/** The rest of a file's share of the progress is for decoding it. */
const DOWNLOAD_SHARE = 0.95;

/** All the files that a job fetches count as its one `task`. The first is the asset's own, and is shared. */
export function createJob(
  lease: ɵLease,
  place: Pick<NgtAssetJob, 'base' | 'renderer'>,
  task?: ɵTask,
): NgtAssetJob {
  const files = new Map<string, [loaded: number, total: number]>();
  let downloads = 0;
  return {
    ...place,
    signal: lease.ended,
    onEnd: (cleanUp) => lease.onEnd(() => ɵafterDepartures(cleanUp)),
    share: (key, make) => lease.hold(`shared ${key}`, (own) => make(createJob(own, place))),
    download: (url, request) => {
      const onBytes = (loaded: number, total: number): void => {
        if (total > 0) files.set(url, [loaded, total]);
        const [done, all] = [...files.values()].reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);
        // A file that has come whole may name larger ones.
        if (done < all) task?.advance((done / all) * DOWNLOAD_SHARE);
      };
      return download(url, { ...request, lease, onBytes, shared: !!task && downloads++ === 0 });
    },
  };
}
