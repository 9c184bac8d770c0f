/** Usage: npm run bench [-- SECTION...]   Every figure is printed beside its yardstick from the same run. */
import { availableParallelism, cpus } from 'node:os';

const SECTIONS = {
  solver: async () => (await import('./solver')).solverBenchmark(),
  film: async () => (await import('./film')).filmBenchmark(),
  process: async () => (await import('./process')).processBenchmark(),
  diagnostics: async () => (await import('./diagnostics')).diagnosticsBenchmark(),
  cancel: async () => (await import('./cancel')).cancelBenchmark(),
  live: async () => (await import('./live')).liveBenchmark(),
  // Last, since a child process counts this one's peak memory as its own.
  parts: async () => (await import('./parts')).partsBenchmark(),
};

const asked = process.argv.slice(2);
const unknown = asked.find(name => !Object.hasOwn(SECTIONS, name));
if (unknown) {
  console.error(`There is no section '${unknown}'. There are: ${Object.keys(SECTIONS).join(', ')}.`);
  process.exit(2);
}

console.log(`Node.js ${process.version}, ${process.platform} ${process.arch}, ${availableParallelism()} cores of ${cpus()[0]?.model}`);
for (const [name, section] of Object.entries(SECTIONS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  console.log(`\n== ${name}`);
  await section();
}
