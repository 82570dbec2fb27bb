import { sectionsOf } from './sections';

const PROSE = 'Some words.\n\n'.repeat(6000);

describe('each section of a long document', () => {
  it('gets the link definitions, and no line that only looks like one', () => {
    const definitions = '[one]: a.md\n[two]: <b c.md> "Title"\n';
    const sections = sectionsOf(
      `${definitions}\n[^1]: A remark in passing.\n\n~~~\n[INFO]: started\n~~~\n\n${PROSE}`,
    );
    expect(sections).toHaveLength(3);
    expect(sections[2].split('Some words', 1)).toEqual([`${definitions}\n`]);
  });

  it('goes on with a table that is cut, under its header', () => {
    const sections = sectionsOf(`Above\n\n| a | b |\n|:--|--:|\n${'| 1 | 2 |\n'.repeat(10_000)}\n${PROSE}`);
    const starts = sections.map((section) => section.trim().split('\n', 3).join(' '));
    expect(starts.slice(1, 3)).toEqual(['| a | b | |:--|--:| | 1 | 2 |', 'Some words.  Some words.']);
  });

  it('goes on with a block of code that is cut, also past a fence shown inside it', () => {
    const [first, second] = sectionsOf(`~~~\n~~~js\n${PROSE}~~~\n`);
    expect([first.slice(-4), second.trim().slice(0, 4)]).toEqual(['\n~~~', '~~~\n']);
  });
});
