/** The stylesheets that a file brings in, told from its text alone, so that no file need be parsed for it. */

export interface Import {
  specifier: string;
  /** Whether it may be missing with no harm: a build can make up what a script imports or a page links to. */
  isOptional: boolean;
}

const quoted = String.raw`"[^"\n]*"|'[^'\n]*'`;

/** Less has options in brackets before the name, and Sass a list of names, or one with no quotes. `@reference` is Tailwind's. */
const importRules = new RegExp(
  String.raw`(?:^|[;{}>\`])[ \t]*@(?:import|use|forward|reference)\s*(?:\([\w\s,]*\)\s*)?` +
    String.raw`(url\(\s*(?:${quoted}|[^\s"'()]+)\s*\)|(?:${quoted})(?:\s*,\s*(?:${quoted})){0,200}|(?<= )[\w~@./-]+$)`,
  'gim',
);
const scriptImports =
  /\b(?:import|from|require)\s*(?:\(\s*)?['"]([^'"\n]{1,500}[./](?:s?css|less|styles))(?:\?\w*)?['"]/g;
const links = /<link\b[^<>]*/gi;
const address = /\bhref=["']?([^\s"']+)/i;

/** Sass's own modules, and the services that serve only fonts. None of them defines a variable. */
const withoutVariables = /^sass:|^(?:https?:)?\/\/(?:fonts?\.|use\.typekit\.|api\.fontshare\.|rsms\.me\/)/i;

export function importsIn(text: string): Import[] {
  const code = text.includes('@') ? text.replace(/(?<=^|[\s;{}])\/\*[^]*?(?:\*\/|$)/g, ' ') : '';
  const ofRules = [...code.matchAll(importRules)].flatMap(([, names = '']) =>
    /^url\(/i.test(names) ? [names.slice(4, -1).trim()] : (names.match(new RegExp(quoted, 'g')) ?? [names]),
  );
  const ofLinks = (text.match(links) ?? []).flatMap(
    (link) => (/stylesheet/i.test(link) && address.exec(link)?.[1]) || [],
  );
  return [
    ...ofRules.map((name) => ({ specifier: name.replace(/^["']|["']$/g, ''), isOptional: false })),
    ...ofLinks.map((specifier) => ({ specifier, isOptional: !/^(?:https?:)?\/\//i.test(specifier) })),
    ...[...text.matchAll(scriptImports)].map(([, specifier = '']) => ({ specifier, isOptional: true })),
  ].filter(({ specifier }) => !withoutVariables.test(specifier));
}
