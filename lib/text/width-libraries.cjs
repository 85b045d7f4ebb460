// CommonJS, because only `require` is synchronous, lazy and followed by bundlers.
exports.stringWidth = () => require('string-width').default;
exports.wrapAnsi = () => require('wrap-ansi').default;
