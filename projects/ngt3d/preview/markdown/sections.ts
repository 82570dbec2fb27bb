/** Characters. A longer document is parsed and laid out a section at a time. */
const SECTION = 32_000;
const FENCE = /^ {0,3}(`{3,}|~{3,})/;
const LINK_DEFINITION = /^ {0,3}\[[^\]\n]{1,200}\]: *\S.*$/gm;

/** Cuts a document between its blocks. Each section gets the link definitions of all. */
export function sectionsOf(document: string): string[] {
  // Front matter would be read as a rule and a heading.
  const text = document.replace(
    /^---\n(\w[\w -]*:[^]{0,4000}?)\n---(?=\n|$)/,
    (_, matter: string) => `~~~~\n${matter}\n~~~~`,
  );
  if (text.length <= 2 * SECTION) return text ? [text] : [];

  const sections: string[] = [];
  let [start, fence, reopened, afterGap] = [0, '', '', false];
  for (let at = 0; at < text.length;) {
    const line = text.slice(at, at + SECTION).split('\n', 1)[0];
    const between = afterGap && !fence && /^\S/.test(line);
    if (at - start > (between ? SECTION : 2 * SECTION)) {
      sections.push(`${reopened}${text.slice(start, at)}${fence}`);
      [start, reopened] = [at, fence && `${fence}\n`];
    }
    const mark = FENCE.exec(line)?.[1];
    if (mark && (!fence || mark.startsWith(fence))) fence = fence ? '' : mark;
    afterGap = !line.trim();
    at += line.length + (text[at + line.length] === '\n' ? 1 : 0);
  }
  sections.push(reopened + text.slice(start));
  const definitions = (text.match(LINK_DEFINITION) ?? []).join('\n').slice(0, SECTION);
  return sections.map((section) => `${definitions}\n\n${section}`);
}
