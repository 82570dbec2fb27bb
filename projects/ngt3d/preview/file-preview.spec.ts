/** @jest-environment ./projects/ngt3d/preview/spec-support/environment.mjs */
import { Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { injectPreview, providePreviewers } from 'ngt3d/preview';
import { createPreview, fileOf, show, until, useFileServer } from './spec-support/preview';

const server = useFileServer();
const methods = () => server.asked.splice(0).map(({ method }) => method);
const lines = (preview) => preview.texts('code');

describe('the kind of a file', () => {
  it.each([
    [{ url: '/a/Caf%C3%A9%201.CSV?sig=a.png#b.md' }, 'Café 1.CSV | CSV'],
    [{ url: '/100%.tsv' }, '100%.tsv | TSV'],
    [
      { url: '/a.csv', filename: 'b#1.npy', contentType: 'image/png', size: 1536 },
      'b#1.npy | NumPy array · 1.5 KB',
    ],
    [{ url: '/a.ndjson', filename: 'Run 4.2' }, 'Run 4.2 | JSON Lines'],
    [{ url: '/a.bin', contentType: 'Text/CSV; charset=utf-8' }, 'a.bin | CSV'],
    [{ url: '/a', contentType: 'text/x-python' }, 'a | Code'],
    [{ url: '/a', contentType: 'image/ktx2' }, 'a | KTX2 texture'],
    [{ url: '/csv', contentType: 'application/pdf', size: 0 }, 'csv | application/pdf · 0 B'],
    [{ url: 'data:text/plain,a.csv' }, 'file | Text'],
  ])('of %j', (inputs, header) => {
    const preview = createPreview();
    // A probe that never ends holds back the previewer's code.
    preview.set({ ...inputs, probe: true, fetcher: () => new Promise(() => undefined) });
    expect([preview.state(), preview.header()]).toEqual(['loading', `${header} | Download`]);
  });

  it('is probed only as asked, and what is given wins', async () => {
    const url = server.url('table', 'a,b\n1,2\n');
    expect([(await show({ url })).state(), methods()]).toEqual(['unsupported', []]);
    expect([(await show({ url, probe: 'auto', size: 8 })).state(), methods()]).toEqual(['unsupported', []]);
    const probed = await show({ url, probe: 'auto' });
    expect([probed.header(), methods()]).toEqual(['table | CSV · 8 B | Download', ['HEAD', 'GET']]);
    const given = await show({ url, probe: true, size: 9, contentType: 'text/plain' });
    expect([given.header(), methods()]).toEqual(['table | Text · 9 B | Download', ['HEAD', 'GET']]);
    expect(lines(await show({ url: server.url('a.txt', 'signed', 'signed'), probe: 'always' }))).toEqual([
      'signed',
    ]);
  });
});

describe('NgtFilePreview', () => {
  it('refuses a large picture before any request, and leaves media to the browser', async () => {
    const picture = await show({ url: server.url('a.png'), size: 20 * 1024 ** 2 + 1 });
    expect([picture.state(), picture.host.querySelector('img')]).toEqual(['too-large', null]);
    expect(picture.message()).toContain('over the limit of 20 MB');
    await picture.show({ limits: { image: Infinity } });
    expect(picture.host.querySelector('img')!.src).toBe(server.url('a.png'));
    for (const [name, tag] of [
      ['a.mov', 'video'],
      ['a.flac', 'audio'],
    ]) {
      const { host } = await show({ url: server.url(name), size: 5e9 });
      expect(host.querySelector(`${tag}[controls][preload=metadata]`)).toHaveProperty(
        'src',
        server.url(name),
      );
    }
    expect(server.asked).toEqual([]);
  });

  it('aborts and forgets all of one file for the next', async () => {
    const preview = await show({ url: server.url('gone.txt') });
    expect(preview.state()).toBe('error');
    preview.set({ url: server.url('slow.txt', 'first\nsecond', 'slow') });
    await until(() => server.asked[1]?.sent);
    expect([preview.state(), preview.message()]).toEqual(['loading', 'Loading…']);
    await preview.show({ url: server.url('b.txt', 'third'), limits: { text: 3 } });
    await until(() => server.asked[1].closed);
    server.proceed();
    expect([preview.state(), lines(preview)]).toEqual(['truncated', ['thi']]);
    await preview.show({ limits: { text: 3 } });
    expect(server.asked).toHaveLength(3);
    await preview.show(fileOf('c.txt', 'c'));
    expect([preview.state(), preview.notes(), lines(preview)]).toEqual(['ready', [], ['c']]);
    await preview.show({ file: null, url: null });
    expect([preview.state(), preview.host.textContent]).toEqual(['idle', '']);
  });

  it('gives the fetcher headers that can be spread, and `onDownload` what it knows', async () => {
    const url = server.url('a.txt', 'secret', 'private');
    const fetcher = (to, init) => fetch(to, { ...init, headers: { ...init.headers, Authorization: 'x' } });
    const onDownload = jest.fn().mockRejectedValue(new Error('no room'));
    const preview = await show({ url, fetcher, onDownload, accentColor: 'teal' });
    expect([lines(preview), server.asked[0].range]).toEqual([['secret'], 'bytes=0-5242879']);
    expect(preview.host.style.getPropertyValue('--ngt-preview-accent')).toBe('teal');
    preview.host.querySelector('button')!.click();
    expect(onDownload).toHaveBeenCalledWith({
      url,
      filename: 'a.txt',
      size: 6,
      contentType: 'application/octet-stream',
      kind: 'text',
    });
    await until(() => preview.notes().length);
    expect(preview.notes()).toEqual(['The download failed. No room.']);
  });

  it('reads again when other origins are allowed, but not for the same ones', async () => {
    const preview = await show({ url: server.url('a.txt', 'a') });
    const requests: number[] = [];
    for (const allowedOrigins of [[], () => true, () => false, [server.origin], [server.origin]]) {
      await preview.show({ allowedOrigins });
      requests.push(server.asked.length);
    }
    expect(requests).toEqual([1, 2, 3, 4, 4]);
  });

  it('names a limit that cannot be one', async () => {
    expect((await show({ ...fileOf('a.txt', 'a'), limits: { text: 0 } })).message()).toContain(
      '"text" must be 1 byte or more',
    );
  });
});

describe('a previewer of your own', () => {
  @Component({ template: '<b>{{ text()?.toUpperCase() }}</b>' })
  class Shout {
    readonly text = injectPreview(async (file) => (await file.readText()).text);
  }

  @Component({ template: '{{ value()?.missing.field }}' })
  class Faulty {
    readonly value = injectPreview<any>(async () =>
      JSON.parse('{"missing":{}}', (key, value) => (key ? undefined : value)),
    );
  }

  it('beats a built-in one, loads once, and fails alone', async () => {
    const load = jest.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue(Shout);
    TestBed.configureTestingModule({
      providers: [
        providePreviewers(
          { kind: 'shout', extensions: ['TXT'], load },
          { kind: 'faulty', extensions: ['bad'], load: async () => Faulty },
        ),
      ],
    });
    const preview = await show(fileOf('a.txt', 'hello'));
    expect(preview.message()).toContain('The code for this kind of file did not load: offline.');
    preview.host.querySelector<HTMLElement>('.ngt-preview-message button')!.click();
    expect((await preview.show()).texts('b')).toEqual(['HELLO']);
    expect((await preview.show(fileOf('a.bad', '-'))).state()).toBe('error');
    expect((await preview.show(fileOf('b.txt', 'again'))).texts('b')).toEqual(['AGAIN']);
    expect(load).toHaveBeenCalledTimes(2);
  });
});
