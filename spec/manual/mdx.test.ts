import { ArgumentParser } from 'argparse-typed';
import { format_markdown } from 'argparse-typed/manual';
import markdownIt from 'markdown-it';
import { expect, test } from 'vitest';

test('no paragraph starts as a statement of MDX does', () => {
  const parser = new ArgumentParser({ prog: 'p', description: 'import a file\n\nimportant', epilog: 'export it' });
  parser.add_argument_group({ title: 'more', description: 'export options' }).add_argument('--x', { help: 'import x' });
  const text = format_markdown(parser);
  expect(text).not.toMatch(/^(import|export)\s/m);
  for (const paragraph of ['import a file', 'important', 'export it', 'export options', 'import x'])
    expect(markdownIt().render(text)).toContain(`<p>${paragraph}</p>`);
});
