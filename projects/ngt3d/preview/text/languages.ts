import bash from 'refractor/bash';
import c from 'refractor/c';
import cpp from 'refractor/cpp';
import css from 'refractor/css';
import go from 'refractor/go';
import java from 'refractor/java';
import javascript from 'refractor/javascript';
import jsx from 'refractor/jsx';
import kotlin from 'refractor/kotlin';
import markup from 'refractor/markup';
import php from 'refractor/php';
import python from 'refractor/python';
import ruby from 'refractor/ruby';
import rust from 'refractor/rust';
import scss from 'refractor/scss';
import sql from 'refractor/sql';
import swift from 'refractor/swift';
import toml from 'refractor/toml';
import tsx from 'refractor/tsx';
import typescript from 'refractor/typescript';
import yaml from 'refractor/yaml';
import type { Syntax } from 'refractor/core';
import { essenceOf, nameIn } from '../kinds';
import type { NgtPreviewFile } from '../reading/preview-file';

const EXTENSIONS: [syntax: Syntax, extensions: string][] = [
  [bash, 'sh bash zsh'],
  [c, 'c h'],
  [cpp, 'cc cpp hpp'],
  [css, 'css'],
  [go, 'go'],
  [java, 'java'],
  [javascript, 'js mjs cjs'],
  [jsx, 'jsx'],
  [kotlin, 'kt'],
  [markup, 'html xml'],
  [php, 'php'],
  [python, 'py'],
  [ruby, 'rb'],
  [rust, 'rs'],
  [scss, 'scss'],
  [sql, 'sql'],
  [swift, 'swift'],
  [toml, 'toml'],
  [tsx, 'tsx'],
  [typescript, 'ts'],
  [yaml, 'yaml yml'],
];

/** By the extension, or else by a MIME type such as `text/x-python`. */
export function syntaxOf({ name, url = '', contentType }: NgtPreviewFile): Syntax | undefined {
  const extensions = [name, name.split(/[?#]/, 1)[0], nameIn(url)].map(
    (one) => /\.(\w+)$/.exec(one)?.[1] ?? '',
  );
  for (const word of [...extensions, essenceOf(contentType).replace(/^.*\/(x-)?/, '')]) {
    const found = EXTENSIONS.find(([syntax, known]) =>
      [syntax.displayName, ...known.split(' ')].includes(word.toLowerCase()),
    );
    if (found) return found[0];
  }
  return undefined;
}
