/** What each source file imports, types and lazy imports included. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

/** Each relative import as `{ file, offset }`, and each other one as `{ name, offset }`. */
export function importsOf(file, text = readFileSync(file, 'utf8')) {
  return ts
    .preProcessFile(text, true, true)
    .importedFiles.map(({ fileName: name, pos: offset }) =>
      name.startsWith('.') ? { file: resolve(dirname(file), name.replace(/\.js$/, '.ts')), offset } : { name, offset },
    );
}

const importedFiles = (file) => importsOf(file).flatMap(({ file }) => (file && existsSync(file) ? [file] : []));

/** A shortest path from one node to another, both included. */
function pathBetween(from, to, successors) {
  const paths = new Map([[from, [from]]]);
  for (const [node, path] of paths) {
    if (node === to) return path;
    for (const next of successors(node)) if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return undefined;
}

const sourcesIn = (folder) => ts.sys.readDirectory(folder, ['.ts', '.cts'], undefined, undefined, 1);

/** The files, or else the folders, through which an import leads back to the importer. */
export function circleThrough(importer, imported) {
  const [own, other] = [dirname(importer), dirname(imported)];
  if (own === other)
    return pathBetween(imported, importer, (file) => importedFiles(file).filter((next) => dirname(next) === own));
  return pathBetween(other, own, (folder) => sourcesIn(folder).flatMap(importedFiles).map(dirname));
}
