/** Makes a Jest resolver that gives the repository's own files the MikroORM that is installed in `ormFolder`. */
module.exports = (ormFolder) => (request, options) => {
  const redirect = request.startsWith('@mikro-orm/') && !options.basedir.includes('node_modules');
  return options.defaultResolver(request, redirect ? { ...options, basedir: ormFolder } : options);
};
