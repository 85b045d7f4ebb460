import { Ajv2020 } from 'ajv/dist/2020.js';
import { ArgumentParser } from 'argparse-typed';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cases } from '../../conformance/differential/cases.js';
import { answer, build, io } from '../../conformance/differential/run.js';
import jsonSchema from '../../lib/schema/schema.json';

const validate = new Ajv2020({ allowUnionTypes: true }).compile(jsonSchema);

test.each([{}, { python_version: '3.15' }])(
  'a parser rebuilt from its JSON schema answers as the original does, with %j',
  (settings) => {
    const survives = fc.property(cases, (testCase) => {
      const made = build(testCase, settings);
      fc.pre(made.length === testCase.steps.length);
      const original = made[testCase.checks[0].on];
      const stored = JSON.parse(JSON.stringify(original.to_schema()));
      expect(stored).toStrictEqual(original.to_schema());
      expect(validate(stored), JSON.stringify(validate.errors)).toBe(true);

      const rebuilt = ArgumentParser.from_schema({ ...stored, io });
      expect(rebuilt.to_schema()).toEqual(stored);
      for (const check of testCase.checks)
        expect(answer(rebuilt, check), JSON.stringify([check, stored])).toEqual(answer(original, check));
    });
    fc.assert(survives, {
      seed: Number(process.env.DIFFERENTIAL_SEED ?? 314),
      numRuns: Number(process.env.DIFFERENTIAL_LINES ?? 15_000) / 10,
    });
  },
);
