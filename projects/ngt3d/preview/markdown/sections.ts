/** Characters. A longer document is parsed and laid out a section at a time. */
const SECTION = 32_000;
const FENCE = /^ {0,3}(`{3,}|~{3,})/;
/** The line below a table's header. */
const TABLE_RULE = /^(?=.*\|)(?=.*-)[ |:-]{3,4000}$/;
/** Only what the parser takes as one: any other line would show at the top of each section. */
const LINK_DEFINITION =
  /^ {0,3}\[(?! *\])[^[\]\\]{1,200}\]: *(<[^<>]*>|[^\s<]\S*)( +("[^"]*"|'[^']*'|\([^()]*\)))? *$/;

/** Cuts a document between its blocks. Each section gets the link definitions of all. */
export function sectionsOf(document: string): string[] {
  // Front matter would be read as a rule and a heading.
  const text = document.replace(
    /^---\n(\w[\w -]*:[^]{0,4000}?)\n---(?=\n|$)/,
    (_, matter: string) => `~~~~\n${matter}\n~~~~`,
  );
  if (text.length <= 2 * SECTION) return text ? [text] : [];

  const sections: string[] = [];
  let [start, fence, reopened, afterGap, definitions] = [0, '', '', false, ''];
  let [previous, tableTop] = ['', ''];
  for (let at = 0; at < text.length;) {
    const line = text.slice(at, at + SECTION).split('\n', 1)[0];
    const between = afterGap && !fence && /^\S/.test(line);
    if (at - start > (between ? SECTION : 2 * SECTION)) {
      sections.push(`${reopened}${text.slice(start, at)}${fence}`);
      [start, reopened] = [at, fence ? `${fence}\n` : tableTop];
    }
    const mark = FENCE.exec(line)?.[1];
    if (!fence) fence = mark ?? '';
    else if (mark?.startsWith(fence) && line.trim() === mark) fence = '';
    if (!fence && definitions.length < SECTION && LINK_DEFINITION.test(line)) definitions += `${line}\n`;
    afterGap = !line.trim();
    if (afterGap || fence) tableTop = '';
    else if (!tableTop && TABLE_RULE.test(line)) tableTop = `${previous}\n${line}\n`;
    previous = line;
    at += line.length + (text[at + line.length] === '\n' ? 1 : 0);
  }
  sections.push(reopened + text.slice(start));
  return sections.map((section) => `${definitions}\n${section}`);
}
