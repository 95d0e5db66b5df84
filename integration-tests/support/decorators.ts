import 'reflect-metadata';
import type * as Core from '@mikro-orm/core';
import { ormMajor } from './orm-version';

/** The ORM's legacy decorators, which version 7 moved out of core. */
export const {
  AfterCreate,
  AfterDelete,
  AfterUpdate,
  AfterUpsert,
  BeforeCreate,
  BeforeDelete,
  BeforeUpdate,
  BeforeUpsert,
  Check,
  CreateRequestContext,
  Embeddable,
  Embedded,
  Entity,
  Enum,
  Filter,
  Formula,
  Index,
  ManyToMany,
  ManyToOne,
  OneToMany,
  OneToOne,
  OnInit,
  OnLoad,
  PrimaryKey,
  Property,
  ReflectMetadataProvider,
  Transactional,
  Unique,
} = require(ormMajor === 6 ? '@mikro-orm/core' : '@mikro-orm/decorators/legacy') as typeof Core;
