/** @jest-environment ./projects/ngt3d/preview/spec-support/environment.mjs */
import type { Mode } from '../../../../e2e/browser/files/file-server';
import { createPreview, fileOf, show, until, useFileServer } from '../spec-support/preview';
import { mcap, npy, npyHeader } from '../../../../e2e/browser/files/samples';

const server = useFileServer();
const ranges = () => server.asked.map(({ range }) => range);
const [MB, HUGE] = [1024 ** 2, 5 * 1024 ** 3];

/** As a page sees the answers of another origin that exposes no headers. */
const acrossOrigins = async (url, init) => {
  const response = await fetch(url, init);
  return new Response(response.body, {
    status: response.status,
    headers: { 'content-length': response.headers.get('content-length')! },
  });
};

/** What the server sent until its connections closed. The sockets between take up a few megabytes. */
async function sent() {
  await until(() => server.asked.every(({ closed }) => closed));
  return server.asked.reduce((sum, entry) => sum + entry.sent, 0);
}

describe.each<Mode>(['range', 'plain', 'chunked', 'capped'])('from a server that is "%s"', (mode) => {
  it('text is cut at the limit, between characters, and only if there is more', async () => {
    const url = server.url('a.txt', 'é'.repeat(150), mode);
    const cut = await show({ url, limits: { text: 299 } });
    expect([cut.state(), cut.texts('code')]).toEqual(['truncated', ['é'.repeat(149)]]);
    expect(cut.notes()).toEqual([
      `Truncated: showing the first 299 B${mode === 'chunked' ? '' : ' of 300 B'}.`,
    ]);
    expect((await show({ url, limits: { text: 300 } })).state()).toBe('ready');
    const empty = await show({ url: server.url('b.csv', '', mode) });
    expect([empty.state(), empty.notes()]).toEqual(['ready', ['The file is empty.']]);
  });

  it('an NPY file of 5 GB shows its first values', async () => {
    const head = npy(npyHeader('<i4', `(${HUGE / 4},)`), Int32Array.of(7, -8, 9));
    const preview = await show({ url: server.url('a.npy', { head, size: head.length - 12 + HUGE }, mode) });
    expect(preview.texts('li').slice(0, 4)).toEqual(['7', '-8', '9', '0']);
    expect(await sent()).toBeLessThan(mode === 'range' || mode === 'capped' ? 8193 : 12 * MB);
  });

  it('a small MCAP file shows its summary, and one of 5 GB is not downloaded', async () => {
    expect((await show({ url: server.url('a.mcap', mcap(200_000), mode) })).facts()['Messages']).toBe('36');
    server.asked.length = 0;
    const preview = await show({ url: server.url('a.mcap', mcap(HUGE), mode), limits: { mcapSummary: MB } });
    if (mode === 'range' || mode === 'capped') {
      expect(preview.facts()['Messages']).toBe('36');
      expect(await sent()).toBeLessThan(1000);
      expect(ranges()).not.toContain('bytes=-37');
    } else {
      expect(preview.message()).toContain('does not support Range');
      expect(await sent()).toBeLessThan(12 * MB);
    }
  });
});

it.each<Mode>(['range', 'plain'])(
  'a CSV file of 5 GB costs its limit from a server that is "%s"',
  async (mode) => {
    const url = server.url(
      'a.csv',
      { size: HUGE, head: Buffer.from('id,note\n'), fill: `1,"${'x'.repeat(93)}\n."\n` },
      mode,
    );
    const preview = await show({ url });
    expect([ranges(), preview.notes()]).toEqual([
      ['bytes=0-10485759'],
      ['Truncated: showing the first 10 MB of 5 GB.'],
    ]);
    expect(preview.texts('ngt-table-preview > p')).toEqual(['First 104,857 rows · 2 columns']);
    expect(await sent()).toBeLessThanOrEqual(mode === 'range' ? 10 * MB : 16 * MB);
  },
);

describe('where Content-Range is hidden', () => {
  it('a full window is possibly truncated, unless the size is given', async () => {
    const inputs = { url: server.url('a.txt', '0123456789'), fetcher: acrossOrigins, limits: { text: 10 } };
    const unknown = await show(inputs);
    expect([unknown.header(), unknown.notes()[0]]).toEqual([
      'a.txt | Text | Download',
      expect.stringContaining('Possibly truncated'),
    ]);
    expect((await show({ ...inputs, size: 10 })).state()).toBe('ready');
    expect((await show({ ...inputs, limits: { text: 11 } })).header()).toContain('10 B');
  });

  it('a short answer is not the end of a file that is said to be longer, unless no more comes', async () => {
    const content = 'x'.repeat(250);
    for (const [mode, size] of [
      ['capped', 250],
      ['range', 900],
    ] as const) {
      const preview = await show({ url: server.url('a.txt', content, mode), fetcher: acrossOrigins, size });
      expect([preview.state(), preview.texts('code')]).toEqual(['ready', [content]]);
    }
    const overstated = { url: server.url('a.mcap', mcap(5000)), fetcher: acrossOrigins, size: 5010 };
    expect((await show(overstated)).facts()['Messages']).toBe('36');
  });

  it('a suffix range is used only if the size is unknown', async () => {
    const inputs = { url: server.url('a.mcap', mcap(HUGE)), fetcher: acrossOrigins };
    expect((await show({ ...inputs, size: HUGE })).facts()['Messages']).toBe('36');
    expect(ranges()).not.toContain('bytes=-37');
    expect((await show(inputs)).facts()['Messages']).toBe('36');
    expect(ranges()).toContain('bytes=-37');
  });
});

/** Chromium fails a request for a range whose answer is compressed. */
const likeChromium = async (url, init) => {
  const response = await fetch(url, init);
  if (!init.headers.Range || !response.headers.has('content-encoding')) return acrossOrigins(url, init);
  throw new TypeError('Failed to fetch');
};

describe.each<Mode>(['gzip', 'gzip-plain', 'negotiated', 'rangeless'])(
  'from a server that is "%s"',
  (mode) => {
    // They compress to more than the first read of an NPY file, and to less than themselves.
    const values = Int32Array.from({ length: 200_000 }, (_, at) => at + 7);

    it.each([
      ['its own origin', undefined],
      ['another origin', acrossOrigins],
      ['another origin in Chromium', likeChromium],
    ])('files are read from %s as they were before compression', async (_, fetcher) => {
      const from = (name: string, content, limits = {}) =>
        show({ url: server.url(name, content, mode), fetcher, probe: 'always', limits });
      const csv = `id,note\n${'1,one\n'.repeat(500)}`;
      const whole = await from('a.csv', csv);
      expect([whole.header(), whole.notes(), whole.texts('ngt-table-preview > p')]).toEqual([
        expect.stringContaining('2.9 KB'),
        [],
        ['500 rows · 2 columns'],
      ]);
      const cut = await from('a.csv', csv, { csv: 20 });
      expect([cut.state(), cut.rows().length]).toEqual(['truncated', 3]);
      const array = await from('a.npy', npy(npyHeader('<i4', `(${values.length},)`), values));
      expect([array.message(), array.texts('li').slice(0, 2)]).toEqual(['', ['7', '8']]);
      expect((await from('a.mcap', mcap(200_000))).facts()['Messages']).toBe('36');
    });
  },
);

describe('the size of a compressed file', () => {
  const array = npy(npyHeader('<i4', '(50000,)'), new Int32Array(50_000).fill(7));

  it('is not taken from the listing of the store that holds it', async () => {
    const preview = await show({ url: server.url('a.npy', array, 'gzip'), size: 300, fetcher: likeChromium });
    expect([preview.state(), preview.notes()]).toEqual(['ready', []]);
  });

  it('is not stated as that of the file, while that of a plain one still shows a cut', async () => {
    const inputs = { fetcher: acrossOrigins, probe: 'always' };
    const compressed = await show({ ...inputs, url: server.url('a.npy', array, 'negotiated') });
    expect([compressed.state(), compressed.header()]).toEqual(['ready', expect.not.stringContaining(' B')]);
    const short = array.subarray(0, -4);
    expect((await show({ ...inputs, url: server.url('a.npy', short) })).message()).toContain(
      'It is truncated',
    );
    expect((await show({ ...inputs, url: server.url('a.npy', short, 'plain') })).notes()).toEqual([
      expect.stringContaining('It may be truncated'),
    ]);
  });
});

it('a slow file is loading until it has come', async () => {
  const preview = createPreview();
  preview.set({ url: server.url('a.txt', 'one\ntwo', 'slow') });
  await until(() => preview.header().includes('7 B') && server.asked[0].sent);
  expect(preview.state()).toBe('loading');
  server.proceed();
  expect((await preview.show()).texts('code')).toEqual(['one', 'two']);
});

it.each(['csv', 'npy', 'mcap'])(
  'a %s file that does not come says why, beside the download button',
  async (extension) => {
    const name = `a.${extension}`;
    for (const [inputs, cause] of [
      [{ url: server.url(name, 'x'.repeat(60), 'cut') }, 'The connection was cut off after 30 B.'],
      [{ url: server.url(name, undefined, '403') }, 'answered 403: access is forbidden'],
      [{ url: server.url(`no-${name}`) }, 'answered 404: the file was not found'],
      [{ url: server.url(name, undefined, 'page') }, 'sent a web page in its place'],
      [{ url: name, fetcher: () => Promise.reject(new Error('no token')) }, 'The request failed: no token.'],
      [fileOf(name, 'version https://git-lfs.github.com/spec/v1\n'), 'Git LFS pointer'],
    ] as const) {
      const preview = await show(inputs);
      expect([preview.state(), preview.message(), preview.header()]).toEqual([
        'error',
        expect.stringContaining(cause),
        expect.stringMatching(/Download$/),
      ]);
    }
  },
);
