import type { EntityMetadata, EntityProperty, Platform } from '@mikro-orm/core';
import { ConfigurationError, toError } from '../contracts/errors';
import type { FieldType } from '../contracts/field-type';
import type { FieldSchema } from '../contracts/schema';
import { columnKind, hasOwnType } from '../orm/columns';
import { isEmbedded, isForeignKey, isRelation, targetOf } from '../orm/metadata';
import { asksForIndexing, fieldSchema, vectorOf } from './field-schema';
import { fromMember, isUnmappedMember } from './members';
import { checkFieldName, checkFieldOptions } from './option-rules';
import type { FieldOptions, IndexOptions } from './options';
import {
  isList,
  isNullable,
  isPolymorphicRelation,
  isVirtual,
  memberPaths,
  ownPaths,
  pathsTo,
  pathText,
  resolvePath,
  type Path,
  type Step,
} from './paths';
import { propertyType, UNTYPED, type PropertyType } from './property-types';
import type { Reference } from './references';
import { isListType } from './values';

/** The field that holds a property named `id`, since that name is the document's own. */
const ID_FIELD = '__id';

export interface FieldMapping {
  /** The name in the mapping, which searches use. */
  readonly name: string;
  readonly schema: FieldSchema;
  readonly options: FieldOptions;
  /** Where the value is read. Absent when `value`, `toDocument`, `split` or the engine supplies it. */
  readonly path?: Path;
  /** The paths that `value` reads. */
  readonly uses: readonly Path[];
  readonly serialize: PropertyType['serialize'];
  /** A string field with all the digits of a long decimal, for exact equality. */
  readonly digits?: string;
  readonly reference?: Reference;
}

/** A required relation whose target may be hidden by a filter on a relation of its own, and is then not loaded. */
function mayBeHidden(path: Path): boolean {
  const hides = (next: EntityProperty): boolean =>
    isForeignKey(next) && Object.keys(targetOf(next).filters ?? {}).length > 0;
  return path.slice(0, -1).some(({ prop }) => prop && isRelation(prop) && targetOf(prop).relations.some(hides));
}

/** Resolves the declared fields of one index against the ORM's metadata. */
export class FieldResolver {
  constructor(
    private readonly meta: EntityMetadata,
    private readonly index: IndexOptions,
    private readonly platform: Platform,
  ) {}

  /** Every scalar, embeddable and to-one key that is neither hidden nor lazy. */
  defaults(): FieldMapping[] {
    return ownPaths(this.meta)
      .flatMap((path) => this.leaves(path, 0))
      .map((path) => {
        const query = propertyType(path.at(-1)?.prop, this.platform).textual === true && pathText(path) !== 'id';
        return this.fromPath(pathText(path), path, { query, optional: this.index.toDocument ? true : undefined });
      });
  }

  /** One declared field, or one for each property of an embeddable. */
  resolve(name: string, given: FieldOptions): FieldMapping[] {
    const owner = this.owner(name);
    checkFieldOptions(owner, given);
    checkFieldName(owner, name);
    const supplied = vectorOf(given)?.generated && !given.from;
    const options: FieldOptions = given.vector || supplied ? { type: 'float[]', ...given } : given;
    if (options.value || supplied) return [this.computed(name, options)];
    const source = options.from ?? name;
    if (isUnmappedMember(this.meta, source)) return [this.computed(name, fromMember(source, options))];

    const path = this.pathUnlessSupplied(name, options);
    if (!path) return [this.computed(name, options)];
    const last = path.at(-1)?.prop;
    if (!last || !isEmbedded(last) || options.type || options.transform) return [this.fromPath(name, path, options)];
    return this.leaves(path, path.length).map((leaf) => {
      const { type, textual } = propertyType(leaf.at(-1)?.prop, this.platform);
      const leafOptions = textual
        ? options
        : { ...options, query: false, infix: false, stem: false, locale: undefined };
      return this.fromPath(`${name}.${pathText(leaf.slice(path.length))}`, leaf, type ? leafOptions : {});
    });
  }

  /** What a function reads: each path of `uses`, the rows that it passes through, and the row of a relation at its end. */
  uses(owner: string, uses: readonly string[] | undefined): Path[] {
    if (!uses) return ownPaths(this.meta);
    return uses.flatMap((text) => {
      const path = resolvePath(this.meta, text, owner, this.platform);
      const last = path.at(-1)?.prop;
      const end = last && isRelation(last) && !last.mapToPk ? ownPaths(this.meta, path) : [path];
      return [...this.passed(path), ...end];
    });
  }

  /** The columns, lazy ones apart, of each related row that `path` leaves by another relation. */
  private passed(path: Path): Path[] {
    return pathsTo(path, isRelation)
      .slice(0, -1)
      .flatMap((row) => ownPaths(this.meta, row))
      .filter((column) => !column.at(-1)?.prop?.lazy);
  }

  /** With `toDocument` or `split`, a name that is no path is a field that they supply, if it has a type. */
  private pathUnlessSupplied(name: string, { from, type }: FieldOptions): Path | undefined {
    try {
      return resolvePath(this.meta, from ?? name, this.owner(name), this.platform);
    } catch (error) {
      if (from || !(this.index.toDocument ?? this.index.split)) throw error;
      if (type) return undefined;
      throw new ConfigurationError(
        `${toError(error).message} A field that 'toDocument' or 'split' supplies needs a type.`,
      );
    }
  }

  /** The members at or below `path` that are indexed without being named. Its first `named` steps were. */
  private leaves(path: Path, named: number): Path[] {
    const withheld = ({ prop }: Step): boolean =>
      !prop || Boolean(prop.hidden || prop.lazy) || isVirtual(prop) || isPolymorphicRelation(prop);
    const isBlob = (prop?: EntityProperty): boolean =>
      Boolean(
        prop && !isRelation(prop) && !prop.primary && !hasOwnType(prop) && columnKind(prop, this.platform) === 'binary',
      );
    return memberPaths(path).filter((leaf) => !leaf.slice(named).some(withheld) && !isBlob(leaf.at(-1)?.prop));
  }

  private fromPath(name: string, path: Path, options: FieldOptions): FieldMapping {
    const last = path.at(-1)?.prop;
    const property = propertyType(last, this.platform, options.type);
    // JSON says nothing of its shape: a path into it is taken for text, and the whole is only stored unless asked.
    const single = property.type ?? (last ? 'object' : 'string');
    const stored = !options.type && single === 'object' && !asksForIndexing(options);
    const type = options.type ?? ((isList(path) && !isListType(single) ? `${single}[]` : single) as FieldType);
    const getsEntity = options.transform && last && isRelation(last) && !last.mapToPk;
    if (getsEntity && !options.type) {
      throw new ConfigurationError(
        `${this.owner(name)}: 'transform' is given the related entity, so the field needs a type. Add one, such as type: 'string'.`,
      );
    }
    if (!options.transform) this.checkShape(name, path, type, isListType(single) && !(last && hasOwnType(last)));
    const optional = isNullable(path) || mayBeHidden(path) || Boolean(options.transform);
    const schema = this.schema(name, type, optional, stored ? { ...options, index: false } : options);
    const { serialize, longDecimal } = options.transform ? UNTYPED : property;
    const digits = longDecimal && schema.filter && type.startsWith('float') ? `__digits.${name}` : undefined;
    const uses = [...this.uses(this.owner(name), options.uses ?? []), ...(getsEntity ? ownPaths(this.meta, path) : [])];
    return { name, schema, options, path, uses, serialize, digits };
  }

  /** Refuses a type that no value at `path` could take. */
  private checkShape(name: string, path: Path, type: FieldType, listColumn: boolean): void {
    if (type === 'auto') return;
    const last = path.at(-1)?.prop;
    if (last && isEmbedded(last) && !/^(object|geopoint)/.test(type)) {
      throw new ConfigurationError(
        `${this.owner(name)}: an embeddable is no ${type}. Remove 'type' to index its members, or add a transform.`,
      );
    }
    if ((isList(path) || (listColumn && !type.startsWith('geo'))) && !isListType(type) && type !== 'string*') {
      throw new ConfigurationError(
        `${this.owner(name)}: the path gives a list. Set type: '${type}[]', or add a transform.`,
      );
    }
  }

  private computed(name: string, options: FieldOptions): FieldMapping {
    if (!options.type) {
      throw new ConfigurationError(
        `${this.owner(name)}: a computed field needs a type. Add one, such as type: 'string'.`,
      );
    }
    const uses = options.value || options.uses ? this.uses(this.owner(name), options.uses) : [];
    return {
      name,
      schema: this.schema(name, options.type, true, options),
      options,
      uses,
      serialize: UNTYPED.serialize,
    };
  }

  private schema(name: string, type: FieldType, optional: boolean, options: FieldOptions): FieldSchema {
    checkFieldName(this.owner(name), name);
    return fieldSchema(this.owner(name), { name: name === 'id' ? ID_FIELD : name, type, optional }, options);
  }

  private owner(name: string): string {
    return `${this.meta.className}.${name}`;
  }
}
