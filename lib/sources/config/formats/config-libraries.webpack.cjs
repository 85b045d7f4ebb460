// config-libraries.cjs for webpack, which warns of a missing package even inside `try`.
exports.toml = () => require('!!./config-libraries.loader.cjs?smol-toml!./config-libraries.cjs');
exports.yaml = () => require('!!./config-libraries.loader.cjs?yaml!./config-libraries.cjs');
