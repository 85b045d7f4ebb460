// Help that lines up in any script.
import { ArgumentParser } from 'argparse-typed';

const parser = ArgumentParser.from_schema({
  prog: 'translate',
  description: 'Translate files. ファイルを翻訳します。',
  arguments: {
    files: { nargs: '+', metavar: 'FILE', help: 'what to translate' },
    '-t, --to': { choices: ['en', 'ja', 'fr'], default: 'en', help: 'the language to write (default: %(default)s)' },
    '--名前': { help: '翻訳者の名前を指定します。省略すると、訳文に署名は入りません。' },
    '--résumé': { action: 'store_true', help: 'ajoute un résumé à la fin' },
  },
});

console.log(parser.parse_args());
