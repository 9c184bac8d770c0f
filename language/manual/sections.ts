/** The parts of the manual that are made from the catalogue, the codes and the limits. */
import { SOLVER_LIMITS } from '../../solver/model/limits';
import { ANALYSIS_KINDS, BLOCKS, SCOPED_KINDS, type BlockSpec, type PropertySpec } from '../catalogue';
import { ANALYSIS_PARTS, ANALYSIS_SETTINGS } from '../catalogue/analyses';
import { DEPENDS_ON_TYPE, typesWith } from '../catalogue/bearing-types';
import { describeDefault, describeType } from '../catalogue/describe';
import { FUNCTIONS } from '../catalogue/functions';
import { BUILT_IN_MATERIALS } from '../catalogue/materials';
import { CODES_BY_TOPIC, type CodeSpec } from '../diagnostics/codes';
import { listed } from '../diagnostics/problems';
import { FILE_LIMITS, megabytes } from '../files/limits';
import { LANGUAGE_LIMITS } from '../limits';
import { poissonOf } from '../lower/materials';
import { formatNumber, formatQuantity, QUANTITIES } from '../units/quantities';
import { capitalised } from '../syntax/tree';
import { UNIT_DEFINITIONS } from '../units/symbols';

const code = (text: string): string => `\`${text}\``;

function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]): string => `| ${cells.map(cell => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [line(header), `|${'---|'.repeat(header.length)}`, ...rows.map(line)].join('\n');
}

function propertyRow([name, spec]: [string, PropertySpec], sharedSign?: string): string[] {
  const words = Object.entries(spec.words ?? {}).map(([word, meaning]) => `${code(word)}: ${meaning}`);
  const meaning = [spec.help, spec.sign === sharedSign ? '' : spec.sign, ...words].filter(Boolean).join(' ');
  return [code(name), meaning, describeType(spec), describeDefault(spec) ?? '', code(spec.example)];
}

/** A property that types declare differently is listed once for each way. */
function byType({ types }: BlockSpec, [name, spec]: [string, PropertySpec]): [string, PropertySpec][] {
  if (!types || !DEPENDS_ON_TYPE.has(name)) return [[name, spec]];
  const ways = typesWith(name)
    .filter(type => type in types)
    .map(type => ({ type, own: types[type][name], key: JSON.stringify(types[type][name]) }));
  return [...new Set(ways.map(({ key }) => key))].map(key => {
    const alike = ways.filter(way => way.key === key),
      users = alike.map(({ type }) => type);
    return [name, { ...alike[0].own, help: `For ${listed(users, 'and')}. ${alike[0].own.help}` }];
  });
}

const PLACES = {
  shaft: 'It stands `at` a location on a shaft.',
  place: 'It stands `at` a location on a shaft, or at a support.',
  disk: '',
};

function blockSection(heading: string, spec: BlockSpec, properties = Object.entries(spec.properties)): string {
  const signs = properties.map(([, { sign }]) => sign);
  const sharedSign = signs.find(sign => sign && signs.filter(other => other === sign).length > 3);
  const intro = [spec.help, spec.at && PLACES[spec.at], spec.children && `It may hold ${listed(spec.children, 'and')} blocks.`, sharedSign]
    .filter(Boolean)
    .join(' ');
  const rows = properties.flatMap(property => byType(spec, property)).map(property => propertyRow(property, sharedSign));
  return [`### ${code(heading)}`, intro, rows.length > 0 && table(['Property', 'Meaning', 'Takes', 'Default', 'Example'], rows)]
    .filter(Boolean)
    .join('\n\n');
}

/** A property that a kind shares with another is listed once, under that other. */
const LISTED_UNDER: Record<string, string> = { shaft: 'segment', seal: 'bearing', support: 'bearing' };

function blocks(kinds: string[]): string {
  return kinds
    .map(kind => {
      const spec = BLOCKS.get(kind)!,
        other = BLOCKS.get(LISTED_UNDER[kind]),
        all = Object.entries(spec.properties);
      const own = all.filter(([name, { help }]) => other?.properties[name]?.help !== help);
      const shared = all.filter(property => !own.includes(property));
      const note =
        own.length > 0 && shared.length > 0
          ? `\n\nIt also takes, as a ${LISTED_UNDER[kind]} does, ${listed(
              shared.map(([name]) => name),
              'and',
            )}.`
          : '';
      return blockSection(kind, spec, own) + note;
    })
    .join('\n\n');
}

function units(): string {
  const rows = [...new Set(UNIT_DEFINITIONS.map(([, dimension]) => dimension))].map(dimension => [
    capitalised(QUANTITIES[dimension].noun.replace(/^an? /, '')),
    UNIT_DEFINITIONS.filter(definition => definition[1] === dimension)
      .flatMap(([symbols, , , prefixes]) =>
        symbols.split(' ').flatMap(symbol => ['', ...(prefixes?.split(' ') ?? [])].map(prefix => code(prefix + symbol))),
      )
      .join(' '),
  ]);
  return table(['Quantity', 'Symbols'], rows);
}

function materials(): string {
  return table(
    ['Name', 'What', 'Density', 'E', 'G', "Poisson's ratio"],
    [...BUILT_IN_MATERIALS.values()].map(material => [
      code(material.name),
      material.help,
      formatQuantity(material.density, 'density'),
      ...[material.E, material.G].map(modulus => formatQuantity(modulus, 'pressure', 'SI', 4)),
      formatNumber(poissonOf(material), 3),
    ]),
  );
}

function codes(): string {
  return Object.entries<Record<string, CodeSpec>>(CODES_BY_TOPIC)
    .map(([topic, specs]) => {
      const rows = Object.entries(specs).map(([name, { severity, meaning }]) => [code(name), severity, meaning]);
      return `### ${topic}\n\n${table(['Code', 'Severity', 'Meaning'], rows)}`;
    })
    .join('\n\n');
}

/** The type makes sure that no limit goes unlisted. */
function limits<Key extends string>(values: Record<Key, number>, labels: Record<NoInfer<Key>, string>): string {
  const show = (key: Key): string =>
    key.endsWith('Bytes') ? megabytes(values[key]) : values[key] > 1e9 ? formatNumber(values[key]) : values[key].toLocaleString('en-US');
  return table(
    ['What', 'Limit'],
    (Object.keys(labels) as Key[]).map(key => [labels[key], show(key)]),
  );
}

const textLimits = (): string =>
  limits(LANGUAGE_LIMITS, {
    characters: 'Characters in one file',
    tokens: 'Words, numbers and signs, in a file with all that it imports',
    nesting: 'Depth of braces, brackets, parentheses, signs and powers',
    operators: 'Operators in one expression',
    listItems: 'Items in a list',
    magnitude: "Size of a property's value in SI units, and its reciprocal for one that must be above 0",
    files: 'Imported files; and coefficient tables',
    analyses: 'Analyses in a file',
    forceTerms: 'Terms in a force, with each `let` written out',
    operations: 'Arithmetic operations in a model, one on a list counting for each item',
    studyWork: "Runs of all studies, times the model's words, numbers, signs and operations",
    diagnostics: 'Diagnostics shown; the rest are counted',
  });

const solverLimits = (): string =>
  limits(SOLVER_LIMITS, {
    elements: 'Elements of a machine, written or automatic',
    modes: '`modes`',
    sweepPoints: '`points` of a Campbell diagram, a critical speed map or a stability curve',
    responsePoints: '`points` of a frequency or an unbalance response',
    timePoints: '`points` of a time response',
    modeSamples: 'Points times modes of a sweep',
    probeSamples: 'Points times probes of a response',
    timeSteps: 'Steps of a time response',
    harmonics: '`harmonics`',
    studyRuns: 'Runs of one study',
    resultCharacters: 'Characters of a result as JSON, with all the runs of its study; and of all that one command solves',
    shafts: 'Shafts. More are solved, with the warning `many-shafts`',
  });

const fileLimits = (): string =>
  limits(FILE_LIMITS, {
    fileBytes: 'Size of any file that is read',
    unpackedBytes: "Unpacked size of a workbook's sheets and texts",
    workbookParts: 'Parts of a workbook',
    workbookSeconds: 'Seconds to read a workbook',
    rows: 'Rows of a sheet',
    columns: 'Columns of a sheet',
    cells: 'Cells',
    lineLength: 'Characters in a line of a text table',
    tableSpeeds: 'Speeds of a coefficient table in a file',
    sheetTables: 'Bearings or cases on one sheet',
  });

function analyses(): string {
  const own = (spec: BlockSpec): [string, PropertySpec][] =>
    Object.entries(spec.properties).filter(([name]) => !(name in ANALYSIS_SETTINGS));
  return [
    blockSection('analysis', { help: 'Every analysis takes this.', properties: ANALYSIS_SETTINGS, starter: [] }),
    ...[...ANALYSIS_KINDS].map(([kind, spec]) => blockSection(`analysis ${kind}`, spec, own(spec))),
  ].join('\n\n');
}

const SECTIONS: Record<string, () => string> = {
  units: units,
  functions: () =>
    table(
      ['Function', 'Meaning'],
      [...FUNCTIONS.values()].map(({ signature, help }) => [code(signature), help]),
    ),
  machine: () => blocks([...BLOCKS.keys()].filter(kind => !SCOPED_KINDS.includes(kind) && !(kind in ANALYSIS_PARTS))),
  materials: materials,
  loads: () => blocks(SCOPED_KINDS),
  analyses: () => analyses(),
  'analysis parts': () => blocks(Object.keys(ANALYSIS_PARTS)),
  codes: codes,
  'text limits': textLimits,
  'solver limits': solverLimits,
  'file limits': fileLimits,
};

export const GENERATED_PAGES = ['language.md', 'diagnostics.md', 'limits.md'].map(name => `docs/${name}`);

/** Fills each `<!-- generated: NAME -->` … `<!-- end -->` of a page. */
export function refreshed(page: string): string {
  return page.replace(
    /<!-- generated: (.+?) -->[^]*?<!-- end -->/g,
    (_, name: string) => `<!-- generated: ${name} -->\n\n${SECTIONS[name]()}\n\n<!-- end -->`,
  );
}
