import assert from 'node:assert/strict';
import { ANALYSIS_KINDS, BLOCKS } from '../../../language/catalogue';
import { hoverAt } from '../../../language/editor/hover';
import { atCursor, ROTOR } from '../models';

const hover = (text, files) => hoverAt(...atCursor(text, files))?.contents.value;

function shows(text, ...parts) {
  for (const part of parts) assert.ok(hover(text)?.includes(part), `${part} is not in:\n${hover(text)}`);
}

describe('hovers', () => {
  // The shaft of ROTOR has a mass of 7810 kg/m³ · π · (25 mm)² · 1 m = 15.335 kg.
  it("give a disk's mass and inertias", () => {
    // m = 7810 · π · (0.14² − 0.025²) · 0.07, Ip = m · (0.14² + 0.025²) / 2, It = Ip / 2 + m · 0.07² / 12.
    shows(
      `${ROTOR}‸disk d at 0.5 m { od: 280 mm, width: 70 mm, material: steel }`,
      'Mass: **32.59 kg**',
      'Ip: **0.32956 kg·m²**',
      'It: **0.17809 kg·m²**',
      'z = 500 mm, between nodes 0 and 1',
    );
  });

  it("give a segment's position, mass and L/D", () =>
    shows(ROTOR.replace('segment', '‸segment'), 'z = 0 to 1000 mm, nodes 0–1', '**15.335 kg**', 'L/D: **20**'));

  it("give a shaft's length, mass and centre of gravity", () => {
    shows(
      `${ROTOR.replace('main', '‸main')}disk at b { mass: 15.335 kg }`,
      'Length: **1000 mm**',
      'Mass: **15.335 kg**',
      '**30.67 kg**',
      'z = 750 mm',
    );
  });

  it("give a bearing's coefficients, where it is used too", () => {
    shows(`${ROTOR}probe at ‸b {}`, 'bearing b', 'kxx: **10 MN/m**', 'kyy: **10 MN/m**', 'node 1');
    shows(`${ROTOR}seal ‸s at 0 { speed: [1, 2] krpm, kxy: [3, 4] MN/m }`, '1000 to 2000 rpm, 2 speeds', 'kxy: **3 to 4 MN/m**');
  });

  it("give a journal's eccentricity at the top speed", () => {
    // Friswell, Penny, Garvey and Lees, Dynamics of Rotating Machines, example 5.5.1: ε = 0.2663 at 1500 rpm, and kxx = 12.81 MN/m.
    shows(
      `${ROTOR}bearing ‸j at 0 { type: short_journal, diameter: 100 mm, length: 30 mm, radial_clearance: 0.1 mm, viscosity: 0.1 Pa*s, load: 525 N }
      analysis modal { speed: 1500 rpm }`,
      'Eccentricity ratio: **0.2663',
      'kxx: **12.8',
    );
  });

  it('give a value in SI and US units', () => {
    shows('let a = 2‸5.4 mm', '`0.0254 m` = `25.4 mm` = `1 in`');
    shows('let a = -1 ‸Hz', '`-6.28319 rad/s` = `-60 rpm` = `-1 Hz`');
    shows('let a = [1, ‸2] lbf', '`8.89644 N` = `2 lbf`');
    shows('let a = 2 kg\nlet b = ‸a', 'let a', '`2 kg`');
  });

  it("give a property's meaning, default and sign convention", () => {
    shows(`${ROTOR}seal at 0 { ‸kxy: 1 MN/m }`, 'the x force per y displacement', 'Default: 0', '−K·q', '`1000000 N/m`', 'lbf/in');
    shows(`${ROTOR}analysis modal { ‸modes: 4 }`, 'from 1 to 100', 'Default: 6');
  });

  it('explain every kind and property', () => {
    for (const [head, spec] of [...BLOCKS, ...[...ANALYSIS_KINDS].map(([kind, each]) => [`analysis ${kind}`, each])]) {
      shows(`‸${head} {}`, spec.help);
      for (const [name, { help, example }] of Object.entries(spec.properties)) shows(`${head} { ‸${name}: ${example} }`, help);
    }
  });

  it('explain words, built-in materials, functions and the time', () => {
    shows(`${ROTOR}probe at 0 { angle: ‸major }`, 'semi-major');
    shows(ROTOR.replace('steel', '‸steel'), '7810 kg/m³', '211 GPa');
    shows(`${ROTOR}force at 0 { x: 1 N * ‸step(t) }`, 'step(x)');
    shows(`${ROTOR}let t = 1 mm\nforce at 0 { x: 1 N * step(‸t) }`, 'The time');
  });

  it('show a documentation comment from another file, as plain text', () => {
    const text = hover('import "a"\nlet b = ‸k', { a: '/** not this */ let j = 1\n/**\n * <img src=x> [a](command:b)\n */\nlet k = 1' });
    assert.ok(text.includes(String.raw`\<img src\=x\> \[a\]\(command\:b\)`) && !text.includes('not this'), text);
  });

  it('work in a half-typed text, and say nothing of what is unknown', () => {
    shows(`${ROTOR}disk at\ndisk ‸d at 0 { mass: 2 kg }\nseal at 0 { kxx: [1,`, 'Mass: **2 kg**');
    shows(`${ROTOR}disk d at 0 {\n  ‸mass:`, "The disk's mass");
    assert.deepEqual([hover('‸dusk {}'), hover('// ‸disk'), hover('let a = ‸b')], [undefined, undefined, undefined]);
  });
});
