export type Severity = 'error' | 'warning' | 'info';

export interface CodeSpec {
  severity: Severity;
  meaning: string;
}

const error = (meaning: string): CodeSpec => ({ severity: 'error', meaning });
const warning = (meaning: string): CodeSpec => ({ severity: 'warning', meaning });

/** Every code that reading a model can give, by topic. Scripts rely on them: a code is never renamed or given another meaning. */
export const CODES_BY_TOPIC = {
  Syntax: {
    syntax: error('The text does not have the form of blocks, properties and values.'),
    unclosed: error('A brace, bracket, parenthesis, quote or comment is not closed.'),
    'missing-comma': error('Two entries stand on one line with no comma between them.'),
    'decimal-comma': error('A number holds a comma, as in `0,5 m`.'),
    limit: error('The model is past one of the limits.'),
    'too-many': { severity: 'info', meaning: 'There are more errors and warnings than are shown.' },
  },
  Files: {
    'import-failed': error('An imported file cannot be read.'),
    'import-cycle': error('A file imports itself, directly or through others.'),
    'encoding-in-doubt': warning('A file is not in UTF-8 or UTF-16, or not wholly, so some of its letters may be misread.'),
    'table-file': error('A coefficient table cannot be read.'),
    'table-file-note': warning('A coefficient table was read, but something in it deserves a look.'),
  },
  Structure: {
    'unknown-kind': error('No block or analysis has this kind.'),
    misplaced: error('A block, property, `let` or `import` stands where it may not.'),
    'unknown-property': error('The block has no such property.'),
    'repeated-property': error('A property is written twice in one block.'),
    'missing-property': error('A required property is not given.'),
    'conflicting-properties': error('Two properties exclude each other, such as the `mass` and the `od` of a disk.'),
    'missing-block': error(
      'A required block is absent, such as the `input` of a frequency response, or an oil film for a `bearing` analysis.',
    ),
    'no-shaft': error('The model has analyses or located blocks, but no `shaft`.'),
    'repeated-block': error('A block that may stand once is written twice.'),
    'missing-name': error('The block needs a name.'),
    'duplicate-name': error('Two things of one namespace have the same name.'),
    'unknown-name': error('Nothing of the kind that is needed has this name.'),
    cycle: error('A `let`, `like`, `mount` or location depends on itself.'),
    'unknown-override': error('`--set` names no `let`.'),
    'invalid-override': error('The value of a `--set` cannot be read, or differs in kind from the `let`.'),
  },
  Values: {
    'unknown-unit': error('No unit has this symbol.'),
    'missing-unit': error('A number other than 0 has no unit where one is needed.'),
    'wrong-dimension': error('A value has another dimension than its property, or than the value it is added to.'),
    'ambiguous-unit': error('A speed is given in `1/s`, or a decay rate in `Hz`: a factor of 2π would have to be guessed.'),
    'wrong-type': error('A list, range, word or text stands where something else is needed.'),
    'not-finite': error('A value is infinite or undefined, as after a division by zero.'),
    'out-of-range': error('A value lies outside what its property allows.'),
    'invalid-range': error('A range runs backward or is empty.'),
    'time-outside-force': error('The time `t` is used outside a `force`.'),
  },
  Machine: {
    'missing-location': error('The block needs `at` and a location.'),
    'invalid-location': error('The location does not suit the block, or does not say which shaft it is on.'),
    'off-shaft': error('The location lies beyond the ends of its shaft.'),
    'bore-too-large': error('An inner diameter is not below the outer diameter.'),
    'pads-overlap': error('`pads` times `pad_arc` is over 360 deg.'),
    'inconsistent-material': error('`E`, `G` and `poisson` are all given, and disagree.'),
    'table-length': error('A list of coefficients has not one value for each speed, or that of a lubricant has not two.'),
    'table-order': error('The speeds of a table do not rise.'),
    'invalid-mount': error('A bearing or support cannot stand on what `mount` names.'),
    'invalid-coupling': error('A coupling joins a shaft to itself, or shafts of different speeds.'),
  },
  Analyses: {
    'no-load': error('A response has nothing that excites it.'),
    'wrong-dof': error('A `dof` does not suit the `motion`, or the support that it is on; or a static force is not lateral.'),
    'invalid-probe': error("A probe or clearance cannot read against its `relative_to`, or a probe asks for an orbit's axis in time."),
    'too-large': error('The results of a study would be too large to hold.'),
    'invalid-study': error('A value of a `vary` block makes the model invalid.'),
  },
  Advice: {
    'extra-two-pi': warning('A value in Hz or rpm is multiplied by π, though it already is an angular speed.'),
    'cycles-as-radians': warning('A duration is a number over a speed, which counts radians and not turns.'),
    'unlikely-value': warning("A value is far from any real machine's, as after a slip of 1000 in its unit."),
    'list-commas': warning('The numbers of a list seem to hold decimal commas or thousands separators.'),
    'odd-poisson': warning("Poisson's ratio lies outside 0 to 0.5."),
    'impossible-inertia': warning('`Ip` is above 2·`It`, which no rigid body has.'),
    'solid-layer': warning('A layer has no `id`, so it overlaps its segment.'),
    ignored: warning('Something is written that has no effect.'),
    'ambiguous-name': warning('A location names both a `let` and a component, which lie at different places.'),
    'no-stiffness': warning('A bearing has no coefficients, or a negative direct stiffness or damping.'),
    'no-support': warning('No bearing holds a shaft. It is only a note when every analysis is modal, as for a free-free test.'),
    'against-rotation': warning("The cross-coupling of a bearing or seal drives whirl against its shaft's rotation."),
    'many-shafts': warning('The machine has more shafts than the limit, so its modes may take minutes or not converge.'),
    'coarse-mesh': warning('A written `elements` is too few for the modes or speeds that an analysis asks for.'),
    'table-extrapolated': warning('An analysis runs at speeds beyond a table.'),
  },
} satisfies Record<string, Record<string, CodeSpec>>;

type Topics = typeof CODES_BY_TOPIC;
export type Code = { [Topic in keyof Topics]: keyof Topics[Topic] }[keyof Topics];

export const CODES = Object.assign({}, ...Object.values(CODES_BY_TOPIC)) as Record<Code, CodeSpec>;
