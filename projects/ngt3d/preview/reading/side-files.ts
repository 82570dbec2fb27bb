import { BlobSource, type Source } from './source';

/** Origins, or a test of a URL. */
export type AllowedOrigins = readonly string[] | ((url: URL) => boolean);

function parse(url: string, base?: string | URL): URL | undefined {
  try {
    return new URL(url, base);
  } catch {
    return undefined;
  }
}

/** `URL.origin` is "null" for every scheme that only a fetcher knows, such as `s3:`. */
function originOf(url: URL | undefined): string | undefined {
  return url?.host ? `${url.protocol}//${url.host}` : undefined;
}

/** Finds the files that a file names, and keeps it from reaching origins that the app has not allowed. */
export class SideFiles {
  readonly #base: URL | undefined;

  constructor(
    url: string | undefined,
    page: string,
    private readonly local: readonly File[],
    private readonly allowed: () => AllowedOrigins,
  ) {
    this.#base = url === undefined ? undefined : parse(url, page);
  }

  resolve(path: string): URL | undefined {
    return parse(path, this.#base) ?? parse(path);
  }

  allows(url: URL): boolean {
    const [origin, allowed] = [originOf(url), this.allowed()];
    if (!origin) return false;
    if (origin === originOf(this.#base)) return true;
    return typeof allowed === 'function'
      ? allowed(url)
      : allowed.some((one) => originOf(parse(one)) === origin);
  }

  open(path: string, fromUrl: (url: string) => Source): Source {
    const local = this.#findLocal(path);
    if (local) return new BlobSource(local);
    const url = this.resolve(path);
    if (!url) throw new Error('It was not given along with this file.');
    if (!this.allows(url))
      throw new Error(`It is on another origin, ${originOf(url) ?? url.protocol}, which is not allowed.`);
    return fromUrl(url.href);
  }

  /** Files that were picked one by one have no folders, so a name alone is enough. */
  #findLocal(path: string): File | undefined {
    let wanted = path;
    try {
      wanted = decodeURIComponent(path);
    } catch {
      // A bare "%" is part of the name.
    }
    wanted = `/${wanted
      .replaceAll('\\', '/')
      .replace(/^(\.+\/)+/, '')
      .toLowerCase()}`;
    return (
      this.local.find((file) => `/${file.webkitRelativePath}`.toLowerCase().endsWith(wanted)) ??
      this.local.find((file) => wanted.endsWith(`/${file.name.toLowerCase()}`))
    );
  }
}
