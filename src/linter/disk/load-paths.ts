/** Tells the imports that a load path or an alias leads to the project's own stylesheets, with no look at its settings. */
import { groupByEach } from '../../engine/model/groups.js';
import { withSlashes } from '../../platform/folders.js';
import { languageOfFile } from '../../source/languages.js';
import type { MissingImport } from './import-graph.js';
import { packageNameOf } from './resolve.js';

/** `/a/b` for `a/_b.scss` and for `a/b/index.css`. */
const stemOf = (path: string): string =>
  `/${path}`
    .replace(/\.\w*(?:css|less|sass|styl)$/, '')
    .replace(/\/_(?=[^/]*$)/, '/')
    .replace(/(?<=.)\/index$/, '');

/** Each end of a path: `/a/b` and `/b`. */
const endsOf = (stem: string): string[] => Array.from(stem.matchAll(/\//g), ({ index }) => stem.slice(index));

/** `packages` are the dependencies from outside the project. What is missing from one of those is not the project's. */
export function ownImportTest(files: Iterable<string>, packages: Set<string>): (missing: MissingImport) => boolean {
  const stylesheets = [...files].filter((file) => /css|dialect/.test(languageOfFile(file)?.form ?? ''));
  const byEnd = groupByEach(stylesheets, (file) => endsOf(stemOf(withSlashes(file))));
  return ({ specifier, importer }) => {
    const name = specifier.replace(/^~(?!\/)|\?.*/g, '');
    if (/^\.|\/\//.test(name) || packages.has(packageNameOf(name))) return false;
    const withoutAlias = name.replace(/^(?:[@~$#][^/]*)?\//, '');
    return byEnd.get(stemOf(withoutAlias))?.some((file) => file !== importer) === true;
  };
}
