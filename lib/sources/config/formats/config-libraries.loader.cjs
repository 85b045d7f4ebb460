// A webpack loader. Its module is the package that its query names, or `undefined` if that is not installed.
module.exports = function optionalPackage() {
  const name = this.query.slice(1);
  return this.getResolve({ dependencyType: 'commonjs' })(this.context, name).then(
    () => `module.exports = require('${name}');`,
    () => 'module.exports = undefined;',
  );
};
