/** Brings the generated parts of the manual up to date. Run it from the project's root. */
import { readFileSync, writeFileSync } from 'node:fs';
import { GENERATED_PAGES, refreshed } from '../../language/manual/sections';

for (const page of GENERATED_PAGES) writeFileSync(page, refreshed(readFileSync(page, 'utf8')));
