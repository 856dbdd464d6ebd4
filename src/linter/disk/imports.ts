/** The stylesheets that a file brings in, told from its text alone, so that no file need be parsed for it. */

export interface Import {
  specifier: string;
  /** Whether it may be missing with no harm: a bundler can make up what a script imports. */
  isOptional: boolean;
}

const quoted = String.raw`"[^"\n]*"|'[^'\n]*'`;

/** Less has options in brackets before the name, and Sass a list of names. `@reference` is Tailwind's. */
const importRules = new RegExp(
  String.raw`(?:^|[;{}>\`])[ \t]*@(?:import|use|forward|reference)\s*(?:\([\w\s,]*\)\s*)?` +
    String.raw`(url\(\s*(?:${quoted}|[^\s"'()]+)\s*\)|(?:${quoted})(?:\s*,\s*(?:${quoted})){0,200})`,
  'gim',
);
const scriptImports =
  /\b(?:import|from|require)\s*(?:\(\s*)?['"]([^'"\n]{1,500}[./](?:s?css|less|styles))(?:\?\w*)?['"]/g;
const remoteLinks = /<link\b(?=[^<>]*\bstylesheet\b)[^<>]*?\bhref=["']?((?:https?:)?\/\/[^\s"'<>]+)/gi;

/** Sass's own modules, and the services that serve only fonts. None of them defines a variable. */
const withoutVariables = /^sass:|^(?:https?:)?\/\/(?:fonts?\.|use\.typekit\.|api\.fontshare\.|rsms\.me\/)/i;

export function importsIn(text: string): Import[] {
  const code = text.includes('@') ? text.replace(/(?<=^|[\s;{}])\/\*[^]*?(?:\*\/|$)/g, ' ') : '';
  const required = [
    ...[...code.matchAll(importRules)].flatMap(([, names = '']) =>
      /^url/i.test(names) ? [names.slice(4, -1).trim()] : (names.match(new RegExp(quoted, 'g')) ?? []),
    ),
    ...[...text.matchAll(remoteLinks)].map(([, url = '']) => url),
  ];
  return [
    ...required.map((name) => ({ specifier: name.replace(/^["']|["']$/g, ''), isOptional: false })),
    ...[...text.matchAll(scriptImports)].map(([, specifier = '']) => ({ specifier, isOptional: true })),
  ].filter(({ specifier }) => !withoutVariables.test(specifier));
}
