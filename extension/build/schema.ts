/** The JSON Schema of `rotor run --json`, from the result types. It is in no bundle. */
import { fileURLToPath } from 'node:url';
import { createGenerator } from 'ts-json-schema-generator';

const inProject = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const SCHEMA_FILE = inProject('docs/result.schema.json');

export function schemaText(): string {
  const generator = createGenerator({
    path: inProject('solver/results/index.ts'),
    tsconfig: inProject('tsconfig.json'),
    type: 'ResultDocument',
    // A later release may add keys.
    additionalProperties: true,
    skipTypeCheck: true,
  });
  return `${JSON.stringify({ title: 'Rotor results', ...generator.createSchema('ResultDocument') }, null, 2)}\n`;
}
