import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import fc from 'fast-check';
import { resultTitle } from '../../extension/run/lens-titles';
import { Session } from '../../extension/run/session';
import { solveHere } from '../../extension/run/solve-here';
import { identify } from '../../extension/node/identity';
import { assertClose, EXTRAPOLATED, FAILING_AUDIT, JEFFCOTT, lineOf, MACHINE, MODES, naturalFrequency } from '../jeffcott';
import { until } from '../until';
import { snapshot } from './snapshot';

const FILE = resolve('unsaved/model.rotor'),
  IMPORTED = resolve('unsaved/machine.rotor');
const withStiffness = (k, text = JEFFCOTT) => text.replace('k = 1 MN/m', `k = ${k} MN/m`);

/** A session on the real compiler and solver. Each solve waits for `finish`, so that a test decides what overtakes what. */
async function start(text, services = {}, others = {}) {
  const texts = new Map([[FILE, text], ...Object.entries(others)]),
    messages = [],
    solves = [];
  const session = new Session(
    FILE,
    {
      snapshot: async file => snapshot(file, texts),
      solve: (jobs, { signal, onProgress }) =>
        new Promise((done, fail) => {
          onProgress(0);
          signal.addEventListener('abort', fail);
          solves.push({ signal, finish: () => done(jobs.map(job => solveHere(job))) });
        }),
      identify,
      solvesLive: () => true,
      debounce: 0,
      slowAfter: Infinity,
      ...services,
    },
    message => messages.push(message),
  );
  await session.compile();
  const tick = () => new Promise(setImmediate);
  return {
    session,
    messages,
    solves,
    texts,
    last: type => messages.findLast(message => message.type === type),
    wn: () => session.document.analyses.modes?.modes[0].wn,
    async edit(text, file = FILE) {
      texts.set(file, text);
      if (session.dependsOn(file)) session.edited();
      await session.compile();
    },
    async finish() {
      await session.compile();
      await tick();
      for (const solve of solves) if (!solve.signal.aborted) solve.finish();
      await tick();
    },
  };
}

async function showing(name, text, services?, others?) {
  const live = await start(text, services, others);
  live.session.watch(name);
  await live.finish();
  return live;
}

const assertFrequency = (actual, k) => assertClose(actual, naturalFrequency(k * 1e6));

describe('the live session', () => {
  it('solves the analysis on show after an edit, and marks the others stale', async () => {
    const live = await showing('modes', JEFFCOTT);
    await Promise.all([live.session.run(['weight']), live.finish()]);
    await live.edit(withStiffness(4));
    await live.finish();
    assertFrequency(live.last('result').result.modes[0].wn, 4);
    assert.deepEqual(live.last('stale'), { type: 'stale', analyses: ['weight'], reason: 'edited' });
    assert.deepEqual(Object.keys(live.session.document.analyses), ['modes']);
  });

  it('compiles once for a burst of edits', async () => {
    const live = await start(JEFFCOTT);
    for (const k of [2, 3, 4]) {
      live.texts.set(FILE, withStiffness(k));
      live.session.edited();
    }
    await until(() => live.last('model').model.machine.bearings[0].coefficients.values.kxx === 4e6);
    assert.equal(live.messages.filter(({ type }) => type === 'model').length, 2);
  });

  it('cancels a solve that an edit has overtaken, and never posts its result', async () => {
    const live = await start(JEFFCOTT);
    live.session.watch('modes');
    await live.edit(withStiffness(2));
    assert.deepEqual(
      live.solves.map(({ signal }) => signal.aborted),
      [true, false],
    );
    await live.finish();
    assert.equal(live.messages.filter(({ type }) => type === 'result').length, 1);
    assertFrequency(live.wn(), 2);
  });

  it('follows an unsaved import', async () => {
    const live = await showing('modes', `import "./machine.rotor"\n${MODES}`, {}, { [IMPORTED]: MACHINE });
    await live.edit(withStiffness(3, MACHINE), IMPORTED);
    await live.finish();
    assertFrequency(live.wn(), 3);
  });

  it('follows a table file, even one that is missing at first', async () => {
    const live = await showing('modes', JEFFCOTT.replace('kxx: k', 'coefficients: "oil.csv"'));
    assert.equal(live.last('model').model, undefined);
    await live.edit('speed (rpm),kxx (MN/m)\n0,5\n1000,5\n', resolve('unsaved/oil.csv'));
    await live.finish();
    assertFrequency(live.wn(), 5);
  });

  it("does not solve again for a comment, and moves the solver's warnings with their text", async () => {
    const live = await showing('fast', EXTRAPOLATED);
    const line = () => live.session.diagnostics.find(({ code }) => code === 'table-extrapolated').line;
    assert.equal(line(), lineOf(EXTRAPOLATED, 'speed: ['));
    await live.edit(`// A remark.\n${EXTRAPOLATED}`);
    assert.equal(line(), lineOf(EXTRAPOLATED, 'speed: [') + 1);
    assert.equal(live.solves.length, 1);
    assert.match(resultTitle(live.session, 'fast'), /^\$\(warning\) /);
  });

  it('keeps the last result as stale through an error, and takes it back when the error is mended', async () => {
    const live = await showing('modes', JEFFCOTT);
    const fresh = resultTitle(live.session, 'modes');
    await live.edit(JEFFCOTT.replace('50 kg', '50'));
    assert.equal(live.last('model').model, undefined);
    assert.equal(resultTitle(live.session, 'modes'), `$(history) stale: ${fresh}`);
    await live.edit(JEFFCOTT);
    assert.equal(live.messages.at(-1).type, 'result');
    assert.equal(resultTitle(live.session, 'modes'), fresh);
    assert.equal(live.solves.length, 1);
  });

  it('keeps the tab of an analysis with an error of its own, and runs the others', async () => {
    const live = await showing('modes', JEFFCOTT);
    await live.edit(JEFFCOTT.replace('modes: 2', 'modes: 2 mm'));
    assert.deepEqual(
      live.last('model').model.analyses.map(({ name }) => name),
      ['modes', 'weight'],
    );
    const [errors] = await Promise.all([live.session.run(), live.finish()]);
    assert.equal(errors[0].line, lineOf(JEFFCOTT, 'modes: 2'));
    assert.deepEqual(Object.keys(live.session.document.analyses), ['weight']);
  });

  it('shows a failed check on the lens and at its block', async () => {
    const live = await showing('audit', FAILING_AUDIT);
    assert.match(resultTitle(live.session, 'audit'), /^\$\(error\) .*fail/i);
    assert.equal(live.session.diagnostics.find(({ code }) => code === 'check-failed').line, lineOf(FAILING_AUDIT, 'api617'));
  });

  it('runs a solve that proved slow only on request', async () => {
    const live = await showing('modes', JEFFCOTT, { slowAfter: -1 });
    await live.edit(withStiffness(2));
    assert.deepEqual([live.solves.length, live.last('stale').reason], [1, 'slow']);
    await Promise.all([live.session.run(['modes']), live.finish()]);
    assertFrequency(live.wn(), 2);
  });

  it('solves nothing unasked when live solving is off', async () => {
    const live = await showing('modes', JEFFCOTT, { solvesLive: () => false });
    await live.edit(withStiffness(2));
    assert.equal(live.solves.length, 0);
  });

  it('says that a solve was cancelled, and leaves it so until the next edit', async () => {
    const live = await start(JEFFCOTT);
    live.session.watch('modes');
    live.session.cancel();
    live.session.watch('modes');
    assert.deepEqual([live.solves.length, live.solves[0].signal.aborted, live.last('stale').reason], [1, true, 'cancelled']);
    await live.edit(withStiffness(2));
    assert.equal(live.solves.length, 2);
  });

  it('replays the last good model, its results and the present errors to a new panel', async () => {
    const live = await showing('modes', JEFFCOTT);
    await live.edit('shaft {');
    live.messages.length = 0;
    live.session.replay();
    assert.deepEqual(
      live.messages.map(({ type }) => type),
      ['model', 'result', 'stale', 'model'],
    );
    assert.ok(live.messages[0].model && !live.messages[3].model);
  });

  it('reports a compiler that died, and recovers at the next edit', async () => {
    let dead = true;
    const live = await start(JEFFCOTT, {
      snapshot: async file => (dead ? assert.fail('no memory') : snapshot(file, new Map([[file, JEFFCOTT]]))),
    });
    assert.match(live.last('model').diagnostics[0].message, /no memory/);
    dead = false;
    await live.edit(JEFFCOTT);
    assert.ok(live.last('model').model);
  });

  it('never leaves the panel with a fresh result of another text, whatever the order of events', () => {
    const events = fc.array(fc.constantFrom(1, 2, 3, 'break', 'finish', 'cancel', 'modes', 'weight'), { maxLength: 14 });
    return fc.assert(
      fc.asyncProperty(events, async sequence => {
        const live = await start(JEFFCOTT);
        let k = 1;
        for (const event of sequence) {
          if (typeof event === 'number') await live.edit(withStiffness((k = event)));
          else if (event === 'break') await live.edit(withStiffness((k = NaN)));
          else if (event === 'finish') await live.finish();
          else if (event === 'cancel') live.session.cancel();
          else live.session.watch(event);
          const word = live.messages.findLast(message => message.analysis === 'modes' || message.analyses?.includes('modes'));
          if (word?.type === 'result') assertFrequency(word.result.modes[0].wn, k);
          if (word?.type === 'progress') assert.notEqual(live.session.analyses.get('modes').progress, undefined);
        }
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});
