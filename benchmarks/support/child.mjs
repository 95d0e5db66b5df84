// A contender's process. Its module's default export takes the set-up and gives the methods that the parent calls.
let contender;

process.on('disconnect', () => process.exit());
process.on('message', async ({ module, method, argument }) => {
  if (module) contender = await (await import(`../contenders/${module}.mjs`)).default(argument);
  process.send({ result: method && (await contender[method](argument)) });
});
