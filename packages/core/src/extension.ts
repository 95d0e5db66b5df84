import type { EntityManager, MikroORM } from '@mikro-orm/core';
import type { Engine } from './contracts/engine';
import { ConfigurationError } from './contracts/errors';
import type { TestSettings } from './contracts/test-hooks';
import { addEntities } from './orm/compat';
import { onClose, onDiscovered } from './orm/hooks/lifecycle';
import { hideTriggers } from './orm/hooks/schema-generator';
import { checkHooks } from './orm/hooks/self-check';
import { logWarning } from './orm/log';
import type { ScoutOptions } from './plugin-options';
import { sharedState } from './support/shared-state';
import { wire, type Plugin } from './wiring';

const EXTENSION = 'mikro-orm-scout';

/** The open ORM instances that use an engine. The last one closes it. */
const users = sharedState('engine-users', () => new WeakMap<Engine, Set<MikroORM>>());

/** Starts the plugin once the ORM has discovered its entities, and closes it with the ORM. */
export function install(orm: MikroORM, options: ScoutOptions & TestSettings, started?: (plugin: Plugin) => void): void {
  addEntities(orm, options.queue?.entities?.(orm.config) ?? []);
  onDiscovered(orm, (em) => {
    if (orm.config.getExtension(EXTENSION)) {
      throw new ConfigurationError(
        "Scout.with() is in 'extensions' twice. Keep one; an index may name its own 'engine'.",
      );
    }
    checkHooks(orm, em);
    hideTriggers(orm);
    const plugin = wire(em, options);
    orm.config.registerExtension(EXTENSION, () => plugin);
    plugin.start();
    for (const { message, fix } of plugin.catalog.warnings) logWarning(em, `${message} ${fix}`);
    const engines = [...new Set(plugin.catalog.mappings.map(({ engine }) => engine))];
    for (const engine of engines) users.set(engine, (users.get(engine) ?? new Set<MikroORM>()).add(orm));
    onClose(orm, async () => {
      await plugin.dispatcher.close(options.closeTimeout ?? 10_000);
      for (const engine of engines) users.get(engine)?.delete(orm);
      await Promise.all(engines.filter((engine) => users.get(engine)?.size === 0).map((engine) => engine.close()));
    });
    started?.(plugin);
  });
}

export function pluginOf(em: EntityManager): Plugin {
  const plugin = (em as Partial<EntityManager> | undefined)?.config?.getExtension<Plugin>(EXTENSION);
  if (plugin && 'getUnitOfWork' in em) return plugin;
  throw new ConfigurationError(
    "Scout.of() needs an entity manager of an ORM that has the plugin. Add Scout.with({ engine }) to 'extensions' in its config.",
  );
}
