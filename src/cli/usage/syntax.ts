/** `--syntax`: an extension that we read, or a PostCSS syntax that the user's project has. */
import { createRequire } from 'node:module';
import type { Syntax } from 'postcss';
import { languageOfExtension, languageOfSyntax } from '../../source/languages.js';
import type { Language } from '../../source/languages.js';
import { causeOf, Refusal } from '../exit/refusal.js';

/** Our own readers stand in for these, and need no install. */
const extensionsOfParsers = new Map([
  ['postcss-scss', 'scss'],
  ['postcss-less', 'less'],
  ['postcss-html', 'html'],
  ['postcss-styled-syntax', 'jsx'],
]);

export function languageNamed(name: string): Language {
  const known = languageOfExtension(extensionsOfParsers.get(name) ?? name);
  if (known) return known;
  const syntax = loadFromProject(name);
  const parse = typeof syntax === 'function' && !('parse' in syntax) ? syntax : (syntax as Syntax | undefined)?.parse;
  if (typeof parse !== 'function')
    throw new Refusal(`The package "${name}", which --syntax names, has no parse() function.`);
  return languageOfSyntax({ parse: parse as Syntax['parse'] });
}

/** The command may be installed elsewhere than the project, as it is under `npx`. */
function loadFromProject(name: string): unknown {
  const require = createRequire(import.meta.url);
  let file: string;
  try {
    file = require.resolve(name, { paths: [process.cwd(), import.meta.dirname] });
  } catch {
    throw new Refusal(`--syntax takes an extension such as scss, vue or tsx, or an installed parser, not "${name}".`);
  }
  try {
    const exports = require(file) as { default?: unknown };
    return exports.default ?? exports;
  } catch (error) {
    throw new Refusal(`Cannot load ${name}: ${causeOf(error).split('\n')[0] ?? ''}`);
  }
}
