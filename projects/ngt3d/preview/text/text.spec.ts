/** @jest-environment ./projects/ngt3d/preview/spec-support/environment.mjs */
import { fileOf, show } from '../spec-support/preview';

// The grammars are ES modules, and their colours are tested in the browser.
jest.mock('refractor/json', () => ({}));
jest.mock('./highlighter', () => ({ highlighter: () => undefined }));

describe('text', () => {
  it('has numbered lines, and a very long one goes on in rows without a number', async () => {
    const preview = await show(fileOf('a.log', `\ufeffone\r\n\r${'x'.repeat(4500)}\n<b>`));
    expect(preview.texts('.number')).toEqual(['1', '2', '3', '', '', '4']);
    expect(preview.texts('code').map((line) => (line.length > 9 ? line.length : line))).toEqual([
      'one',
      '',
      2000,
      2000,
      500,
      '<b>',
    ]);
  });

  it('stays UTF-8 in spite of one bad byte, and follows a declared charset', async () => {
    const damaged = await show(fileOf('a.txt', Buffer.concat([Buffer.from('日本語'), Buffer.of(0xff)])));
    expect([damaged.texts('code'), damaged.notes()]).toEqual([
      ['日本語\ufffd'],
      [expect.stringContaining('not valid UTF-8')],
    ]);
    const declared = await show({
      ...fileOf('a.txt', Buffer.of(0xe4, 0xe0)),
      contentType: 'text/plain; charset=windows-1251',
    });
    expect([declared.texts('code'), declared.notes()]).toEqual([['да'], []]);
  });

  it('stays UTF-8 however much ASCII comes first', async () => {
    const late = Buffer.concat([Buffer.from(`${'a'.repeat(2 ** 20)}\n日本語`), Buffer.of(0xff)]);
    expect((await show(fileOf('a.log', late))).notes()).toEqual([expect.stringContaining('not valid UTF-8')]);
  });
});

describe('JSON Lines', () => {
  it('marks bad lines, drops a partial one, and expands a row without rounding its numbers', async () => {
    const content = '{"id":9007199254740993,"a":[],"s":"x\\",{"}\r\n\n{oops}\n{"cut":"off"}\n';
    const preview = await show({ ...fileOf('a.jsonl', content), limits: { jsonl: content.length - 4 } });
    expect([preview.texts('.number'), preview.texts('.bad .start')]).toEqual([['1', '3'], ['{oops}']]);
    expect(preview.notes()[1]).toBe('1 line with invalid JSON, first on line 3.');
    preview.host.querySelector<HTMLElement>('[aria-expanded=false]')!.click();
    await preview.fixture.whenStable();
    expect(preview.texts('[aria-expanded=true] + pre')).toEqual([
      '{\n  "id": 9007199254740993,\n  "a": [],\n  "s": "x\\",{"\n}',
    ]);
  });
});

describe('JSON that is nested', () => {
  const nested = (depth: number, inner = '') => '['.repeat(depth) + inner + ']'.repeat(depth);
  const parsed = (spy: jest.SpyInstance) => spy.mock.calls.filter(([text]) => text.startsWith('[[[[')).length;
  afterEach(() => jest.restoreAllMocks());

  it('too deeply is refused before it is parsed, in a file and in a line', async () => {
    const parse = jest.spyOn(JSON, 'parse');
    const file = await show(fileOf('a.json', nested(1_000_000)));
    expect([file.state(), file.message()]).toEqual([
      'error',
      expect.stringContaining('more than 1,000 levels'),
    ]);
    const lines = await show(fileOf('a.jsonl', `{}\n${nested(1001)}\n`));
    expect([lines.texts('.bad strong'), lines.notes(), parsed(parse)]).toEqual([
      ['Nested too deeply'],
      ['1 line nested more than 1,000 levels deep, first on line 2.'],
      0,
    ]);
  });

  it('up to the limit is shown, and brackets in strings do not count', async () => {
    const preview = await show(fileOf('a.json', nested(1000, JSON.stringify(`\\"${'['.repeat(2000)}`))));
    expect([preview.state(), preview.notes(), preview.texts('code')[1]]).toEqual(['ready', [], '[']);
  });

  it('is not laid out if the indentation would dwarf it', async () => {
    const preview = await show(fileOf('a.json', nested(40, `${'0,'.repeat(1_000_000)}0`)));
    expect(preview.texts('code')[0]).toHaveLength(2000);
  });
});
