/** Finds the stylesheet that an import names, as Sass, Less and the bundlers would between them. It uses no network. */
import { isRecord } from '../../engine/option-checks.js';
import { readText, stampOf } from '../../platform/files.js';
import { exists, foldersUpFrom, nodePath, packageOf, realPathOf } from '../../platform/folders.js';

const extensions = ['css', 'scss', 'less', 'sass', 'pcss', 'postcss', 'styl'];

/** The conditions of a package's `exports` that may lead to a stylesheet. */
const conditions = ['sass', 'less', 'style', 'browser', 'import', 'default'];

export function resolveImport(specifier: string, importer: string): string | undefined {
  const paths = nodePath();
  const name = specifier.replace(/[?#].*|^pkg:|^~(?!\/)/g, '');
  if (name === '' || /^(?:[a-z][\w+.-]*:|\/\/)/i.test(name)) return undefined;
  const folder = paths.dirname(importer);
  const own = paths.extname(importer).slice(1);
  const fileAt = (path: string): string | undefined => stylesheetAt(path, extensions.includes(own) ? own : 'css');
  if (/^\.\.?(?:\/|$)/.test(name)) return fileAt(paths.join(folder, name));

  // Load paths and aliases are in a build's own settings. These are where they nearly always lead.
  const top = packageOf(folder) ?? process.cwd();
  const inProject = ['.', 'src', 'public'].map((base) => paths.join(top, base, name.replace(/^[@~]?\//, '')));
  const candidates = /^[@~]?\//.test(name)
    ? inProject
    : [paths.join(folder, name), ...inPackage(name, folder), ...inProject];
  for (const candidate of candidates) {
    const file = fileAt(candidate);
    if (file) return file;
  }
  return undefined;
}

/** The path itself, or it with an extension, as one of Sass's partials, or as a folder's index. */
function stylesheetAt(path: string, likeliest: string): string | undefined {
  const paths = nodePath();
  const stems = [path, paths.join(paths.dirname(path), `_${paths.basename(path)}`)];
  const files = extensions.includes(paths.extname(path).slice(1))
    ? stems
    : [...stems, paths.join(path, 'index'), paths.join(path, '_index')].flatMap((stem) =>
        [...new Set([likeliest, ...extensions])].map((extension) => `${stem}.${extension}`),
      );
  const file = files.find((each) => stampOf(each) !== '');
  // A linked package has its own dependencies beside its real folder, and a circle of links must not seem endless.
  return file && realPathOf(file);
}

export const packageNameOf = (specifier: string): string => /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';

/** Where a package is installed for the files of a folder. */
export function folderOfPackage(name: string, from: string): string | undefined {
  const holder = foldersUpFrom(from).find((folder) => exists(folder, 'node_modules', name));
  return holder && realPathOf(nodePath().join(holder, 'node_modules', name));
}

function inPackage(specifier: string, from: string): string[] {
  const paths = nodePath();
  const name = packageNameOf(specifier);
  const subpath = specifier.slice(name.length);
  const folder = folderOfPackage(name, from);
  if (folder === undefined) return [];
  const { exports, sass, less, style, main } = manifestIn(folder);
  const entries = subpath ? [] : [sass, less, style, main];
  return [...exported(exports, `.${subpath}`), ...entries, `.${subpath}`]
    .filter((path) => typeof path === 'string')
    .map((path) => paths.join(folder, path));
}

export function manifestIn(folder: string): Record<string, unknown> {
  try {
    const manifest: unknown = JSON.parse(readText(nodePath().join(folder, 'package.json')) ?? '');
    return isRecord(manifest) ? manifest : {};
  } catch {
    return {};
  }
}

/** https://nodejs.org/api/packages.html#subpath-exports */
function exported(exports: unknown, subpath: string): string[] {
  const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  return Object.entries(hasSubpaths ? exports : { '.': exports }).flatMap(([key, target]) => {
    const [before = '', after] = key.split('*');
    if (after === undefined) return key === subpath ? targetsOf(target) : [];
    const star = subpath.slice(before.length, subpath.length - after.length);
    return subpath === before + star + after ? targetsOf(target).map((path) => path.replaceAll('*', star)) : [];
  });
}

function targetsOf(target: unknown): string[] {
  if (Array.isArray(target)) return target.flatMap(targetsOf);
  if (isRecord(target)) return conditions.flatMap((condition) => targetsOf(target[condition]));
  return typeof target === 'string' ? [target] : [];
}
