import assert from 'node:assert/strict';
import { chooser, LISTS, MEMBER_OF, placesOf, Records } from './records.mjs';

// A random walk through a person's work on two records. A driver does the steps, in a browser or on the
// bare mechanism. This file knows what must hold after each, and none of how formtie gets there.

const sectionOf = (place) => place.split('/')[0];
const rowOf = (place) => place.split('/').slice(0, 2).join('/');
const changed = (from, to) =>
  [...new Set([...from.keys(), ...to.keys()])].filter((place) => from.get(place) !== to.get(place));

/** The parts of the record that a notice names. */
function namedIn(notice) {
  const labels = {
    name: /Name/,
    note: /Note/,
    keyed: /Keyed|Pay|Who/,
    loose: /Loose|Pay|Who/,
    method: /Iban|Till|Kind/,
  };
  return new Set(Object.keys(labels).filter((section) => labels[section].test(notice)));
}

/** Takes `steps` steps with the tabs that `start(records, random)` opens, and counts them by kind in `tally`. */
export async function walk(seed, steps, start, tally = {}) {
  const random = chooser(seed);
  const { pick, chance } = random;
  const records = new Records(random);
  const log = [];
  /** Each `record:place=value` that the person has brought about. */
  const made = new Set();
  /** Rows with no key that were kept against the colleague's version. The person was told once. */
  const overruled = new Set();
  /** For each row that the person added, the tabs that have held it unsaved. */
  const holders = new Map();
  /** Unsaved work that is in no form at present, by record. */
  const parked = { 1: [], 2: [] };
  const count = (kind) => (tally[kind] = (tally[kind] ?? 0) + 1);

  const tabs = (await start(records, random)).map((driver) => ({ driver, id: 1 }));
  let [tab] = tabs;

  async function look() {
    const seen = await tab.driver.look();
    const places = placesOf(seen.value);
    assert.equal(seen.value.id, tab.id, 'The form shows another record.');
    for (const [place, value] of places) {
      if (records.homes.has(value) || !/^(id|version|method\/kind)$/.test(place))
        assert.equal(records.homes.get(value), `${tab.id}:${place}`, `${value} has gone astray.`);
    }
    const { kind, ...members } = seen.value.method;
    for (const key of Object.keys(members))
      assert.equal(key, MEMBER_OF[kind], 'Branches are mixed.');
    assert.doesNotMatch(seen.stores, /SECRET/);
    return { ...seen, places };
  }

  /** Takes a state that has passed its checks. How it differs from the baseline is the person's work now. */
  function settle(state) {
    const { id, base, mine } = Object.assign(tab, state);
    for (const [place, who] of mine) {
      if (place.endsWith('/who') && !base.has(place))
        holders.set(who, (holders.get(who) ?? new Set()).add(tab));
    }
    for (const place of changed(base, mine)) made.add(`${id}:${place}=${mine.get(place)}`);
  }

  /** Notes an edit, which may change only places that start so. */
  async function edited(start, wanted) {
    const { places, value } = await look();
    for (const place of changed(tab.mine, places)) {
      assert.ok(place.startsWith(start), `${place} has changed too.`);
      made.add(`${tab.id}:${place}=${places.get(place)}`);
    }
    if (wanted) assert.equal(places.get(wanted[0]), wanted[1]);
    settle({ mine: places, value });
  }

  /** Each of the person's edits is there, or its part of the record has been named. */
  function expectKept({ base, mine }, newer, places, named, isExcused = () => false) {
    const theirs = changed(base, newer);
    for (const place of changed(base, mine)) {
      // The server gives ids, and a store has no passwords.
      if (/\/(id|key)$|^version$/.test(place) && mine.has(place)) continue;
      if (places.get(place) === mine.get(place) || isExcused(place)) continue;
      const section = sectionOf(place);
      // Both have left a branch, or the person had only emptied what is gone now.
      if (section === 'method' && !mine.has(place) && theirs.includes('method/kind')) continue;
      assert.ok(named.has(section), `The edit to ${place} was lost without a word.`);
      assert.ok(
        theirs.some((other) => sectionOf(other) === section),
        `The edit to ${place} was lost for no reason.`,
      );
      count('edits named as lost');
    }
  }

  /** The baseline is `record` now. What the person has not touched since `base` is as that has it. */
  async function rebased(base, record, isReply) {
    const { places, value, notice, dirty } = await look();
    const [newer, { mine }, named] = [placesOf(record), tab, namedIn(notice)];
    const own = changed(base, mine);
    expectKept({ base, mine }, newer, places, isReply ? new Set() : named);
    for (const place of changed(newer, places)) {
      if (own.includes(place)) continue;
      const section = sectionOf(place);
      const isLeft =
        section === 'method' ? own.includes('method/kind') : own.includes(`${rowOf(place)}/who`);
      if (isLeft && !places.has(place)) continue;
      if (overruled.has(rowOf(place)) && places.has(place)) continue;
      assert.ok(named.has(section), `${place} was changed without a word.`);
      // With keys, only a row that one has edited and the other removed is in dispute.
      if (section === 'keyed')
        assert.ok(
          own.some((other) => rowOf(other) === rowOf(place)),
          `${place} was changed.`,
        );
      for (const each of [places, new Map()]) made.add(`${tab.id}:${place}=${each.get(place)}`);
      count("colleague's changes named as overruled");
    }
    // A row that was kept against the colleague's version is the person's own, and no store has its password.
    for (const place of [...own, ...changed(newer, places)]) {
      if (!named.has(sectionOf(place))) continue;
      made.add(`${tab.id}:${rowOf(place)}/key=undefined`);
      if (sectionOf(place) === 'loose') overruled.add(rowOf(place));
    }
    if (changed(newer, places).length) assert.ok(dirty, 'Unsaved edits count as saved.');
    else if (!tab.hasMoved)
      assert.ok(!dirty || !isReply || own.length, 'The form is dirty with no edit.');
    settle({ base: newer, mine: places, value });
  }

  /** The tab is leaving its record. */
  function park() {
    const work = { base: tab.base, mine: tab.mine };
    if (tab.driver.hasDrafts && changed(work.base, work.mine).length) parked[tab.id].push(work);
    return work;
  }

  /** The tab has opened a record. `carried` is the work that Back must bring. */
  async function opened(id, carried) {
    tab.id = id;
    const newer = placesOf(records.get(id));
    // A question that is ignored must cost nothing, even if the person goes on typing.
    const ignores = tab.driver.hasDrafts && chance(0.25);
    const { said = '', drafts = 1 } = ignores ? {} : await tab.driver.restoreAll();
    const named = namedIn(said);
    const { places, value, notice, isAsking } = await look();
    for (const section of namedIn(notice)) named.add(section);
    const works = [...parked[id], ...(carried ? [carried] : [])];
    // The other tab may have saved it, and gone on from there.
    const isStored = (work, place) => newer.get(place) === work.mine.get(place);
    // Two tabs' drafts may disagree, and then the one that is restored last wins.

    const isRivalled = (place) =>
      drafts > 1 &&
      (named.has(sectionOf(place)) ||
        (sectionOf(place) === 'method' && !places.has(place)) ||
        made.has(`${id}:${place}=${places.get(place)}`) ||
        (made.has(`${id}:${rowOf(place)}/who=undefined`) && !places.has(place)));
    for (const work of isAsking ? [] : works)
      expectKept(work, newer, places, named, (place) => isStored(work, place) || isRivalled(place));
    const isHere = ({ base, mine }) =>
      changed(base, mine).every(
        (place) => /\/key$/.test(place) || mine.get(place) === places.get(place),
      );
    parked[id] = isAsking ? parked[id].filter((work) => work !== carried && !isHere(work)) : [];
    for (const place of changed(newer, places)) {
      const isOfOwnRow = [`${rowOf(place)}/who`, 'method/kind'].some(
        (head) =>
          sectionOf(head) === sectionOf(place) &&
          newer.get(head) !== places.get(head) &&
          made.has(`${id}:${head}=${places.get(head)}`),
      );
      const isOwn =
        isOfOwnRow ||
        overruled.has(rowOf(place)) ||
        made.has(`${id}:${place}=${places.get(place)}`);
      assert.ok(
        isOwn || named.has(sectionOf(place)),
        `${place} was changed, and not by the person.`,
      );
      assert.ok(tab.driver.hasDrafts || carried, `${place} was changed, with nothing to restore.`);
      made.add(`${id}:${place}=${places.get(place)}`);
    }
    settle({ base: newer, mine: places, value, hasMoved: true });
  }

  const edits = {
    async type() {
      const { value, id, driver } = tab;
      const inRows = LISTS.flatMap((list) =>
        value[list].map(({ who }, at) => [[list, at, 'pay'], `${list}/${who}/pay`]),
      );
      const member = MEMBER_OF[value.method.kind];
      const [path, place] = pick([
        [['name'], 'name'],
        [['note'], 'note'],
        [['method', member], `method/${member}`],
        ...inRows,
      ]);
      const text = chance(0.1) ? undefined : records.textFor(id, place, 'p');
      log.push(`  ${place} = ${text}`);
      await driver.type(path, text ?? '');
      await edited(place, [place, text]);
    },
    async add() {
      const list = pick(LISTS);
      if (tab.value[list].length > 5) return;
      const who = records.nameRow(tab.id, list, 'p');
      log.push(`  ${list} ${who}`);
      await tab.driver.add(list);
      await tab.driver.type([list, tab.value[list].length, 'who'], who);
      await edited(`${list}/${who}/`, [`${list}/${who}/who`, who]);
    },
    async remove() {
      const list = pick(LISTS);
      const rows = tab.value[list];
      if (rows.length < 3) return;
      const { who } = pick(rows);
      log.push(`  ${list} ${who}`);
      await tab.driver.remove(
        list,
        rows.findIndex((row) => row.who === who),
      );
      await edited(`${list}/${who}/`, [`${list}/${who}/who`, undefined]);
    },
    async move() {
      const list = pick(LISTS);
      if (tab.value[list].length < 2) return;
      await tab.driver.moveUp(list, pick([...tab.value[list].keys()].slice(1)));
      tab.hasMoved = true;
      await edited('nothing');
    },
    async branch() {
      const kind = tab.value.method.kind === 'bank' ? 'cash' : 'bank';
      await tab.driver.choose(kind);
      await edited('method/', ['method/kind', kind]);
    },
  };
  const edit = async () => {
    const name = pick(['type', 'type', 'type', 'type', 'add', 'remove', 'move', 'branch']);
    log.push(name);
    await edits[name]();
  };

  const actions = {
    edit,
    colleague: () => records.colleagueEdits(tab.id),
    async undo() {
      const hasBlankRow = async () => {
        const { value } = await tab.driver.look();
        return LISTS.some((list) => value[list].some(({ who }) => !who));
      };
      // A new row and its name are two steps, and the test needs the name.
      await tab.driver.undo();
      let undone = 1;
      if ((await hasBlankRow()) && (await tab.driver.undo())) undone++;
      while ((await hasBlankRow()) && undone--) await tab.driver.redo();
      const { places, value } = await look();
      for (const place of changed(tab.mine, places)) {
        const [old, now] = [tab.mine.get(place), places.get(place)];
        const isRowGone = LISTS.includes(sectionOf(place)) && !places.has(`${rowOf(place)}/who`);
        const wasRemoved = made.has(`${tab.id}:${rowOf(place)}/who=undefined`);
        const isOwn =
          made.has(`${tab.id}:${place}=${old}`) ||
          (isRowGone && (wasRemoved || /\/id$/.test(place)));
        const isOfBranch =
          sectionOf(place) === 'method' &&
          tab.mine.get('method/kind') !== places.get('method/kind');
        const isRowBack = LISTS.includes(sectionOf(place)) && !tab.mine.has(`${rowOf(place)}/who`);
        assert.ok(
          isOwn || isOfBranch || isRowBack || now === tab.base.get(place),
          `Undo took back ${place}=${old}, which is not the person's.`,
        );
        made.add(`${tab.id}:${place}=${now}`);
      }
      settle({ mine: places, value, hasMoved: true });
    },
    async save() {
      const { driver, id } = tab;
      const sent = tab.mine;
      const request = await driver.save();
      if (!request) return;
      assert.deepEqual(placesOf(request.body), sent, 'What is sent is not what is shown.');
      tab.hasMoved = false;
      if (chance(0.5)) {
        count('slow saves');
        for (let left = pick([1, 2, 3]); left--;) await edit();
      }
      if (request.version !== records.get(id).version) {
        count('conflicts');
        log.push('  412');
        await request.conflict();
        await rebased(tab.base, records.get(id));
      } else if (chance(0.15)) {
        count('refusals');
        log.push('  refused');
        await request.refuse();
        await edited('nothing');
      } else {
        const record = records.put(id, request.body, chance(0.5));
        log.push('  stored');
        await request.answer(record);
        await rebased(sent, record, true);
        return;
      }
      tab.hasMoved = true;
    },
    async reload() {
      park();
      await tab.driver.reload();
      await opened(tab.driver.firstRecord ?? tab.id);
    },
    async back() {
      const work = park();
      await tab.driver.back();
      await opened(1, tab.id === 1 ? work : undefined);
    },
    async 'other record'() {
      park();
      const id = 3 - tab.id;
      await tab.driver.open(id);
      await opened(id);
    },
    async 'other tab'() {
      tab = tabs.find((other) => other !== tab);
      await tab.driver.show();
      await edited('nothing');
    },
  };
  const kinds = Object.entries({
    edit: 9,
    colleague: 4,
    undo: 2,
    save: 4,
    reload: 1,
    back: 1,
    'other record': 1,
    'other tab': 1,
  })
    .filter(([name]) => !tab.driver.lacks?.includes(name))
    .flatMap(([name, weight]) => Array(weight).fill(name));

  try {
    for (tab of tabs.toReversed()) {
      await tab.driver.show();
      await opened(1);
    }
    for (let step = 0; step < steps; step++) {
      const name = pick(kinds);
      if (name !== 'edit') log.push(name);
      count(name);
      count('steps');
      await actions[name]();
    }
  } catch (error) {
    // A draft has brought a new row to a second tab, and the two have made different rows of it. No key tells that they are one.
    if (holders.get(error.twice)?.size > 1)
      return (count('walks ended by a row that two tabs added'), tally);
    const { value, notice } = await Promise.resolve(tab.driver.look()).catch(() => ({}));
    const state = JSON.stringify({ before: tab.value, value, notice, server: records.get(tab.id) });
    error.message = `Seed ${seed}: ${error.message}\n${log.slice(-40).join('\n')}\n${state}`;
    throw error;
  } finally {
    for (const { driver } of tabs) await driver.close?.();
  }
  return tally;
}
