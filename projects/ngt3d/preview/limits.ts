/** The most bytes that each kind of preview reads. */
export interface NgtPreviewLimits {
  /** A larger picture is refused, if its size is known. */
  image: number;
  /** Text, code, JSON and Markdown. */
  text: number;
  csv: number;
  jsonl: number;
  /** The first read of an NPY file. */
  npyHeader: number;
  /** Its values, and a header that is longer than the first read. */
  npyData: number;
  mcapSummary: number;
  /** A model with all its side files. */
  model: number;
  /** HDR, KTX2 and PVR. */
  texture: number;
}

const [KB, MB] = [1024, 1024 * 1024];

const DEFAULTS: NgtPreviewLimits = {
  image: 20 * MB,
  text: 5 * MB,
  csv: 10 * MB,
  jsonl: 10 * MB,
  npyHeader: 4 * KB,
  npyData: 256 * KB,
  mcapSummary: 32 * MB,
  model: 100 * MB,
  texture: 50 * MB,
};

export function withDefaults(given: Partial<NgtPreviewLimits> | null | undefined): NgtPreviewLimits {
  const limits = { ...DEFAULTS };
  for (const name of Object.keys(limits) as (keyof NgtPreviewLimits)[]) {
    // Infinity has to fit in a Range header.
    limits[name] = Math.min(Math.floor(given?.[name] ?? limits[name]), Number.MAX_SAFE_INTEGER);
  }
  return limits;
}

export function checkLimits(limits: NgtPreviewLimits): void {
  for (const [name, value] of Object.entries(limits)) {
    if (!(value >= 1)) throw new Error(`The limit "${name}" must be 1 byte or more, not ${value}.`);
  }
}
