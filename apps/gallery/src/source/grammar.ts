import { refractor } from 'refractor/core';
import css from 'refractor/css';
import glsl from 'refractor/glsl';
import markup from 'refractor/markup';
import typescript from 'refractor/typescript';

for (const language of [markup, css, glsl, typescript]) refractor.register(language);

const { languages } = refractor;

type Grammar = (typeof languages)[string];

interface Rule {
  pattern: RegExp;
  lookbehind: boolean;
  greedy: boolean;
  inside: Grammar;
}

const angularHtml = {
  ...languages['markup'],
  keyword: /@(?:if|else|for|empty|switch|case|default|defer|let)\b/,
};

/** A rule for a template literal that comes after `lead` and holds another language. */
function embedded(lead: RegExp, inside: Grammar): Rule {
  return { pattern: new RegExp(`(${lead.source}\\s*)\`[^\`]*\``), lookbehind: true, greedy: true, inside };
}

languages['component'] = {
  embedded: [
    embedded(/\btemplate:/, angularHtml),
    embedded(/\bstyles:/, languages['css']),
    embedded(/\/\* glsl \*\//, languages['glsl']),
  ],
  ...languages['typescript'],
};

const LANGUAGES: Partial<Record<string, string>> = {
  ts: 'component',
  html: 'markup',
  css: 'css',
  glsl: 'glsl',
};

/** The syntax tree of a file. In TypeScript it covers inline templates, styles and shaders too. */
export function parse(name: string, text: string): ReturnType<typeof refractor.highlight> {
  return refractor.highlight(text, LANGUAGES[name.slice(name.lastIndexOf('.') + 1)] ?? 'plain');
}
