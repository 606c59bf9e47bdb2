const text = { type: 'string' };
const object = (properties, more) => ({ type: 'object', properties, ...more });
const row = { who: text, pay: text, key: { ...text, format: 'password' } };
const branch = (kind, member) =>
  object({ kind: { const: kind }, [member]: text }, { required: ['kind'] });

export const schema = object({
  name: text,
  note: text,
  keyed: { type: 'array', items: object(row) },
  loose: { type: 'array', items: object(row) },
  method: { oneOf: [branch('bank', 'iban'), branch('cash', 'till')] },
});

export const LISTS = ['keyed', 'loose'];
export const MEMBER_OF = { bank: 'iban', cash: 'till' };

/** A seeded source of choices (mulberry32). */
export function chooser(seed) {
  const next = () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let bits = Math.imul(seed ^ (seed >>> 15), seed | 1);
    bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
    return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
  };
  return {
    chance: (share) => next() < share,
    pick: (list) => list[Math.floor(next() * list.length)],
  };
}

/**
 * A record by its places, such as `loose/w3/pay`. Nobody edits a row's `who`, so it tells the test
 * which row is which. The form is not told that.
 */
export function placesOf({ keyed = [], loose = [], method = {}, ...rest }) {
  const places = new Map(Object.entries(rest));
  for (const [key, value] of Object.entries(method)) places.set(`method/${key}`, value);
  for (const [list, rows] of Object.entries({ keyed, loose })) {
    for (const one of rows) {
      if (places.has(`${list}/${one.who}/who`))
        throw Object.assign(new Error(`${one.who} is there twice.`), { twice: one.who });
      for (const [key, value] of Object.entries(one))
        places.set(`${list}/${one.who}/${key}`, value);
    }
  }
  return places;
}

/** Two records on a server, and a colleague who edits them. Each text is written once, in one place. */
export class Records {
  /** For each text and row id, its record and place. */
  homes = new Map();
  #count = 0;

  constructor(random) {
    this.random = random;
    const start = (id) => ({
      id,
      version: 1,
      name: this.textFor(id, 'name', 'c'),
      keyed: [1, 2, 3].map(() => this.#newRow(id, 'keyed')),
      loose: [1, 2, 3].map(() => this.#newRow(id, 'loose')),
      method: { kind: 'bank' },
    });
    this.stored = { 1: start(1), 2: start(2) };
  }

  /** A text for a place. It starts with `c` if it is the colleague's, and with `p` if the person's. */
  textFor(id, place, author) {
    const value = `${author}${++this.#count}`;
    this.homes.set(value, `${id}:${place}`);
    return value;
  }

  nameRow(id, list, author) {
    const who = `${author}${++this.#count}`;
    this.homes.set(who, `${id}:${list}/${who}/who`);
    return who;
  }

  #newRow(id, list) {
    const who = this.nameRow(id, list, 'c');
    const key = this.textFor(id, `${list}/${who}/key`, 'SECRET');
    return list === 'keyed'
      ? { who, key, id: this.textFor(id, `keyed/${who}/id`, 'id') }
      : { who, key };
  }

  get(id) {
    return structuredClone(this.stored[id]);
  }

  /** Stores a record, gives its new rows ids, and perhaps sorts them. */
  put(id, sent, sorts) {
    const record = { ...structuredClone(sent), version: this.stored[id].version + 1 };
    for (const one of record.keyed) one.id ??= this.textFor(id, `keyed/${one.who}/id`, 'id');
    for (const list of sorts ? LISTS : []) record[list].sort((a, b) => (a.who < b.who ? 1 : -1));
    this.stored[id] = record;
    return this.get(id);
  }

  colleagueEdits(id) {
    const { pick } = this.random;
    const record = this.stored[id];
    const list = pick(LISTS);
    const rows = record[list];
    const [one, key] = [pick(rows), pick(['name', 'note'])];
    const member = MEMBER_OF[record.method.kind];
    pick([
      () => (record[key] = this.textFor(id, key, 'c')),
      () => rows.reverse(),
      () => rows.push(...rows.splice(0, 1)),
      () => one && (one.pay = this.textFor(id, `${list}/${one.who}/pay`, 'c')),
      () => rows.length < 6 && rows.unshift(this.#newRow(id, list)),
      () => rows.length > 2 && rows.splice(rows.indexOf(one), 1),
      () => (record.method = { kind: member === 'iban' ? 'cash' : 'bank' }),
      () => (record.method[member] = this.textFor(id, `method/${member}`, 'c')),
    ])();
    record.version++;
  }
}
