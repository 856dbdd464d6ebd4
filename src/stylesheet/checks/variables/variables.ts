/** All that is said about each variable, in any number of files. */
import { groupBy, groupByEach } from '../../../engine/model/groups.js';
import type { Registration } from '../../registrations.js';
import { keyOf } from './file-variables.js';
import type { Definition, FileVariables, Reach, Use } from './file-variables.js';
import { NameTree } from './name-tree.js';

/** The variables of some files, by name. It is built once, however many stylesheets are checked against it. */
export class VariableIndex {
  readonly definitions: Map<string, Definition[]>;
  readonly uses: Map<string, Use[]>;
  readonly registrations: Map<string, Registration>;
  readonly setElsewhere: NameTree;
  #names: NameTree | undefined;

  constructor(files: FileVariables[]) {
    const definitions = files.flatMap((file) => file.definitions);
    const uses = files.flatMap((file) => file.uses);
    this.definitions = groupBy(definitions, ({ property }) => property);
    this.uses = groupByEach(uses, ({ value }) => value.all.map(({ name }) => name));
    this.registrations = new Map(files.flatMap((file) => [...file.registrations]));
    this.setElsewhere = new NameTree(files.flatMap((file) => file.setElsewhere));
  }

  get names(): NameTree {
    return (this.#names ??= new NameTree([...this.definitions.keys(), ...this.registrations.keys()]));
  }
}

export interface Variable {
  name: string;
  /** One of each set of definitions that have the same possible values. */
  definitions: Definition[];
  registration: Registration | undefined;
  /** Where it is sure to have a value. */
  reach: Reach;
  /** Whether a script or a preprocessor may give it values that we cannot see. */
  isSetElsewhere: boolean;
}

/** The variables as one stylesheet sees them, or as all those do that the shared index holds. */
export class Variables {
  readonly #byName = new Map<string, Variable>();
  readonly #indexes: VariableIndex[];

  /** `own` has a stylesheet that `shared` lacks, or has an older copy of. That copy is then passed over. */
  constructor(
    private readonly shared: VariableIndex,
    private readonly isIgnored: (name: string) => boolean,
    private readonly own?: { file: string | undefined; index: VariableIndex },
  ) {
    this.#indexes = own ? [own.index, shared] : [shared];
  }

  get(name: string): Variable {
    let variable = this.#byName.get(name);
    if (variable) return variable;
    const all = this.#current((index) => index.definitions.get(name));
    const registration = this.own?.index.registrations.get(name) ?? this.shared.registrations.get(name);
    const reaches = new Set(registration?.syntax.length ? ['root' as const] : all.map(({ reach }) => reach));
    const alike = groupBy(all, (definition) => (definition.isComputed ? undefined : keyOf(definition)));
    variable = {
      name,
      definitions: [...alike.values()].flatMap((definitions) => definitions[0] ?? []),
      registration,
      reach: reaches.has('root') ? 'root' : reaches.has('body') ? 'body' : 'some',
      isSetElsewhere: this.isIgnored(name) || this.#indexes.some(({ setElsewhere }) => setElsewhere.matches(name)),
    };
    this.#byName.set(name, variable);
    return variable;
  }

  usesOf(name: string): Use[] {
    return this.#current((index) => index.uses.get(name));
  }

  /** The defined name that this one is a slip for, if there is just one. */
  nearestName(name: string): string | undefined {
    const near = new Set(this.#indexes.flatMap(({ names }) => names.nearest(name, name.length > 9 ? 2 : 1)));
    return near.size === 1 && !near.has(name) ? [...near][0] : undefined;
  }

  #current<Item extends Use>(listIn: (index: VariableIndex) => Item[] | undefined): Item[] {
    const { own } = this;
    const shared = listIn(this.shared) ?? [];
    return own ? [...(listIn(own.index) ?? []), ...shared.filter(({ file }) => file !== own.file)] : shared;
  }
}
