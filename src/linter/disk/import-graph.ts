/** Follows imports from file to file. */
import { readText, stampOf } from '../../platform/files.js';
import { importsIn } from './imports.js';
import { resolveImport } from './resolve.js';

export interface Imported {
  files: string[];
  /** The first import that leads to no file. */
  missing: { specifier: string; importer: string } | undefined;
}

/** What a file with this text imports by itself. */
export function importedBy(importer: string, text: string): Imported {
  const imported: Imported = { files: [], missing: undefined };
  for (const { specifier, isOptional } of importsIn(text)) {
    const file = resolveImport(specifier, importer);
    if (file) imported.files.push(file);
    else if (!isOptional) imported.missing ??= { specifier, importer };
  }
  return imported;
}

export class ImportGraph {
  readonly #known = new Map<string, { stamp: string; imported: Imported }>();

  /** These imports, and all that they lead to. */
  follow(starts: Imported[]): Imported {
    const files = new Set(starts.flatMap((start) => start.files));
    let missing = starts.find((start) => start.missing)?.missing;
    for (const file of files) {
      const next = this.#importedBy(file);
      for (const each of next.files) files.add(each);
      missing ??= next.missing;
    }
    return { files: [...files], missing };
  }

  /** A file is read again once it has changed, or while one of its imports is missing. */
  #importedBy(file: string): Imported {
    const stamp = stampOf(file);
    const known = this.#known.get(file);
    if (known?.stamp === stamp && !known.imported.missing) return known.imported;
    const imported = importedBy(file, readText(file) ?? '');
    this.#known.set(file, { stamp, imported });
    return imported;
  }
}
