// Optional peers. Inside `try`, a bundler takes them if they are installed and does not insist otherwise.
exports.toml = (onFailure) => {
  try {
    return require('smol-toml');
  } catch (error) {
    return onFailure(error);
  }
};

exports.yaml = (onFailure) => {
  try {
    return require('yaml');
  } catch (error) {
    return onFailure(error);
  }
};
