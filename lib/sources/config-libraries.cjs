// Optional peers. Inside `try`, a bundler takes them if they are installed and does not insist otherwise.
const unlessMissing = (error) => {
  if (!/cannot find|could not resolve|not supported|not found/i.test(error.message)) throw error;
};

exports.toml = () => {
  try {
    return require('smol-toml');
  } catch (error) {
    return unlessMissing(error);
  }
};

exports.yaml = () => {
  try {
    return require('yaml');
  } catch (error) {
    return unlessMissing(error);
  }
};
