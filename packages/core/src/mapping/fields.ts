import type { EntityMetadata, Platform } from '@mikro-orm/core';
import type { FieldSchema, FieldType } from '../contracts/schema';
import { ConfigurationError } from '../errors';
import { columnKind } from '../orm/columns';
import { isEmbedded, isForeignKey, isRelation, targetOf } from '../orm/metadata';
import { asksForIndexing, fieldSchema } from './field-schema';
import { checkFieldOptions } from './option-rules';
import type { FieldOptions, IndexOptions } from './options';
import { isList, isNullable, ownPaths, pathText, propertiesAfter, resolvePath, type Path } from './paths';
import { propertyType, UNTYPED, type PropertyType } from './property-types';
import { isListType } from './values';

/** The field that holds a property named `id`, since that name is the document's own. */
export const ID_FIELD = '__id';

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
}

/** A required relation whose target may be hidden by a filter on a relation of its own, and is then not loaded. */
function mayBeHidden(path: Path): boolean {
  const hides = (meta: EntityMetadata): boolean => Object.keys(meta.filters ?? {}).length > 0;
  return path
    .slice(0, -1)
    .some(
      ({ prop }) =>
        prop &&
        isRelation(prop) &&
        targetOf(prop).relations.some((next) => isForeignKey(next) && hides(targetOf(next))),
    );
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
      .flatMap((path) => this.leaves(path))
      .map((path) => {
        const last = path.at(-1)?.prop;
        const query = propertyType(last, this.platform).textual === true && pathText(path) !== 'id';
        return this.fromPath(pathText(path), path, { query, optional: this.index.toDocument ? true : undefined });
      });
  }

  /** One declared field, or one for each property of an embeddable. */
  resolve(name: string, options: FieldOptions): FieldMapping[] {
    const owner = this.owner(name);
    checkFieldOptions(owner, options);
    this.checkSource(name, options);
    const { split, toDocument } = this.index;
    const [head = ''] = name.split('.');
    const supplied =
      !options.from && !(head in this.meta.properties) && (split ?? toDocument ?? options.typesense?.embed);
    if (options.value || supplied) return [this.computed(name, options)];

    const path = resolvePath(this.meta, options.from ?? name, owner, this.platform);
    const last = path.at(-1)?.prop;
    if (!last || !isEmbedded(last) || options.type || options.transform) return [this.fromPath(name, path, options)];
    return this.leaves(path, true).map((leaf) => {
      const { type, textual } = propertyType(leaf.at(-1)?.prop, this.platform);
      const leafOptions = textual
        ? options
        : { ...options, query: false, infix: false, stem: false, locale: undefined };
      return this.fromPath(`${name}.${pathText(leaf.slice(path.length))}`, leaf, type ? leafOptions : {});
    });
  }

  /** What a function reads: each path of `uses`, with the whole row of a relation at its end. */
  uses(owner: string, uses: readonly string[] | undefined): Path[] {
    if (!uses) return ownPaths(this.meta);
    return uses.flatMap((text) => {
      const path = resolvePath(this.meta, text, owner, this.platform);
      const last = path.at(-1)?.prop;
      return last && isRelation(last) && !last.mapToPk ? ownPaths(this.meta, path) : [path];
    });
  }

  private leaves(path: Path, named = false): Path[] {
    const prop = path.at(-1)?.prop;
    if (!prop || (!named && (prop.hidden || prop.lazy || (prop.persist === false && !prop.formula && !prop.object))))
      return [];
    if (!isEmbedded(prop)) return isRelation(prop) || columnKind(prop, this.platform) !== 'binary' ? [path] : [];
    const children = Object.entries(propertiesAfter(this.meta, path) ?? {});
    return children.flatMap(([name, child]) => this.leaves([...path, { name, prop: child }]));
  }

  private fromPath(name: string, path: Path, options: FieldOptions): FieldMapping {
    const last = path.at(-1)?.prop;
    const property = propertyType(last, this.platform);
    // JSON says nothing of its shape: a path into it is taken for text, and the whole is only stored unless asked.
    const single = property.type ?? (last ? 'object' : 'string');
    const stored = !options.type && single === 'object' && !asksForIndexing(options);
    const type = options.type ?? ((isList(path) && !isListType(single) ? `${single}[]` : single) as FieldType);
    if (isList(path) && !options.transform && !isListType(type) && !['auto', 'string*'].includes(type)) {
      throw new ConfigurationError(
        `${this.owner(name)}: the path gives a list. Set type: '${type}[]', or add a transform.`,
      );
    }
    const optional = isNullable(path) || mayBeHidden(path) || Boolean(options.transform);
    const schema = this.schema(name, type, optional, stored ? { ...options, index: false } : options);
    const { serialize, longDecimal } = options.transform ? UNTYPED : property;
    const digits = longDecimal && schema.filter && type.startsWith('float') ? `__digits.${name}` : undefined;
    const uses = options.uses ? this.uses(this.owner(name), options.uses) : [];
    return { name, schema, options, path, uses, serialize, digits };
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
    return fieldSchema(this.owner(name), { name: name === 'id' ? ID_FIELD : name, type, optional }, options);
  }

  private checkSource(name: string, options: FieldOptions): void {
    const refuse = (problem: string): never => {
      throw new ConfigurationError(`${this.owner(name)}: ${problem}`);
    };
    if (name.startsWith('__')) refuse("names that begin with '__' are the plugin's. Choose another, and use 'from'.");
    if (!/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(name)) {
      refuse("a field's name is made of letters, digits, '_', '-' and '.'. Choose another, and use 'from'.");
    }
    if (options.value && options.from) refuse("'value' and 'from' both give the value. Keep one.");
    if (options.value && options.transform)
      refuse("'transform' is for a value read from a path. Do its work in 'value'.");
    if (options.cache && !(options.value && options.uses?.length)) {
      refuse("'cache' keeps the result of 'value' under a digest of 'uses'. Give both.");
    }
  }

  private owner(name: string): string {
    return `${this.meta.className}.${name}`;
  }
}
