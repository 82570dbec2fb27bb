import { createGraph, getTextDocument } from 'ngt3d/collab/store';
import { type TextEdit, TextRope } from 'ngt3d/collab/text';
import { commit, dice, graphOf, insert, op, pair, sync, valueIn, viaJson } from '../spec-support/stores';

const FORMAT_1 = {
  format: 1,
  agentId: 'a',
  update: 'AQPl8cK3DgAEAQR0ZXh0B0hlbGxvLCCB5fHCtw4GBITl8cK3DgoFd29ybGQB5fHCtw4BBwQ=',
};

const type = (position: number, value: string) => op('text.insert', value, { position });
const erase = (position: number, length: number) => op('text.delete', undefined, { position, length });
const texts = (text: string) => pair([insert('cube'), op('text.init', text)]);

describe('a text in a graph', () => {
  it("merges by character, and undo keeps the others' words", () => {
    const [a, b] = texts('The cat sat');
    commit(a, op('text.replace', 'dog', { position: 4, length: 3 }));
    commit(b, op('string.concat', ' down'), erase(0, 4));
    sync(a, b);
    expect([valueIn(a), valueIn(b)]).toEqual(['dog sat down', 'dog sat down']);
    b.receive(a.undo()!);
    expect(valueIn(b)).toBe('cat sat down');
  });

  it('keeps buffered edits at their characters while others type beneath them', () => {
    const [a, b] = texts('one two three');
    a.edit([erase(4, 4), type(9, '!'), type(0, '> ')]);
    a.receive(commit(b, type(5, '[in]'), type(3, ','), erase(0, 1)));
    expect(valueIn(a)).toBe('> ne, [in]three!');
    b.receive(a.commit()!);
    expect(valueIn(b)).toBe('> ne, [in]three!');
  });

  it('deletes exactly what was deleted and keeps all that was typed, at random', () => {
    const { below } = dice(5);
    for (let run = 0; run < 60; run++) {
      let next = 0x4e00;
      const fresh = (count: number) =>
        Array.from({ length: count }, () => String.fromCharCode(next++)).join('');
      const [a, b] = texts(fresh(12));
      const deleted = new Set<string>();
      for (let step = 0; step < 12; step++) {
        const store = below(2) ? a : b;
        const text = valueIn(store) as string;
        const position = below(text.length + 1);
        const length = below(Math.min(5, text.length - position + 1));
        for (const char of text.slice(position, position + length)) deleted.add(char);
        const before = [...(valueIn(a) as string)];
        store.edit(op('text.replace', fresh(below(3)), { position, length }));
        if (store === b) a.receive(b.commit()!);
        const after = valueIn(a) as string;
        expect([...after].filter((char) => before.includes(char))).toEqual(
          before.filter((char) => !deleted.has(char)),
        );
        expect(after).toHaveLength(next - 0x4e00 - deleted.size);
      }
    }
  });

  it('gives way to a set, returns on its undo, and refuses a bad range', () => {
    const [a, b] = texts('a📦b');
    expect(() => a.edit(erase(2, 1))).toThrow('inside a surrogate pair');
    expect(() => a.edit(type(5, 'x'))).toThrow('it reaches to 5, and the text has 4');
    a.edit(type(0, 'lost '));
    a.receive(commit(b, op('text.init', 'new')));
    expect([valueIn(a), a.commit()]).toEqual(['new', null]);
    a.receive(b.undo()!);
    expect(valueIn(a)).toBe('a📦b');
  });

  it('has anchors that any peer can resolve', () => {
    const [a, b] = texts('Hello');
    const anchor = getTextDocument(graphOf(a), 'cube', 'p')!.anchor(4);
    commit(b, type(0, 'Oh! '));
    const document = getTextDocument(graphOf(b), 'cube', 'p')!;
    expect([document.text, document.resolve(anchor), document.resolve('nonsense')]).toEqual([
      'Oh! Hello',
      8,
      null,
    ]);
    expect(getTextDocument(graphOf(createGraph()), 'scene', 'p')).toBeUndefined();
  });
});

describe('TextRope', () => {
  it('edits, copies, compacts and survives JSON', () => {
    const rope = TextRope.fromRaw(FORMAT_1);
    const copy = TextRope.snapshot(rope);
    TextRope.move(rope, 0, 7, 12);
    TextRope.replace(rope, 0, 1, 'W');
    expect([TextRope.getText(rope), TextRope.getLength(rope), TextRope.getText(copy)]).toEqual([
      'WorldHello, ',
      12,
      'Hello, world',
    ]);
    expect(TextRope.getStats(TextRope.compact(rope))).toMatchObject({
      length: 12,
      deletedLength: 12,
      heldEdits: 0,
    });
    TextRope.insert(copy, 12, '?');
    const restored = TextRope.fromRaw(viaJson(TextRope.toRaw(rope)));
    expect(TextRope.getText(TextRope.merge(restored, copy))).toBe(
      TextRope.getText(TextRope.merge(copy, rope)),
    );
    expect(TextRope.getText(copy)).toMatch(/^World(\?Hello, |Hello, \?)$/);
    expect(() => TextRope.remove(rope, 3, 2)).toThrow('3 to 2 is no range');
    expect(() => TextRope.apply(rope, { clock: {}, update: 'CQkJCQ==' } as TextEdit)).toThrow('damaged');
    expect(() => TextRope.fromRaw({ ...FORMAT_1, format: 2 })).toThrow('has format 2');
  });

  it('converges when edits come in any order and twice', () => {
    const { below, pick } = dice(2);
    const ropes = ['a', 'b', 'b'].map(TextRope.create);
    const edits: TextEdit[] = [];
    for (let step = 0; step < 300; step++) {
      const rope = pick(ropes);
      const [from, to] = [0, 0].map(() => below(TextRope.getLength(rope) + 1)).sort((x, y) => x - y);
      const edit = pick([
        () => TextRope.insert(rope, from, `word${step}`),
        () => TextRope.remove(rope, from, Math.min(to, from + 3)),
        () => TextRope.replace(rope, from, Math.min(to, from + 2), 'xyz'),
        () => TextRope.move(rope, from, Math.min(to, from + 4), to),
      ])();
      edits.push(viaJson(edit));
      TextRope.apply(pick(ropes), pick(edits.slice(-5)));
    }
    for (const rope of ropes) for (const edit of [...edits].reverse()) TextRope.apply(rope, edit);
    expect(new Set(ropes.map(TextRope.getText)).size).toBe(1);
    expect(TextRope.getLength(ropes[0])).toBeGreaterThan(300);
  });
});
