// Runs the manual's examples, whose files are the arguments, and prints the address of each.
import { once } from 'node:events';
import { MikroORM } from '@mikro-orm/core';
import { Module } from '@nestjs/common';
import config from './src/mikro-orm.config.js';

const orm = await MikroORM.init(config('default'));
class AppModule {}
Module({ providers: [{ provide: MikroORM, useValue: orm }] })(AppModule);
Object.assign(globalThis, { orm, AppModule, isAdmin: ({ headers }) => headers.cookie === 'admin' });

const ports = [];
for (const file of process.argv.slice(2)) {
  const { app } = await import(file);
  const started = await (app.server ? app.listen({ port: 0, host: '127.0.0.1' }) : app.listen(0, '127.0.0.1'));
  const server = app.server ?? started;
  if (!server.listening) await once(server, 'listening');
  ports.push(server.address().port);
}
process.send(ports.map((port) => `http://127.0.0.1:${port}/admin/search`));
