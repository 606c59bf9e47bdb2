import { FormtieError } from '../model/errors/formtie-error.js';
import { provider } from '../model/features.js';
import { metadataOf, ownMetadata } from '../model/metadata.js';
import type { ModelSource } from '../model/model-names.js';
import { classOf, type Class } from '../model/values/data.js';
import { checkStep, identityOf, standsFor, type Step, type StepValue } from './step.js';

export type Role = 'source' | 'target';

/** @internal */
declare module '../model/features.js' {
  interface Feature {
    /** How one of formtie's own elements plays a role, for any model. */
    stepOfElement?(party: object, role: Role): Step<never, never> | undefined;
  }
  interface Needs {
    party: unknown;
  }
}

interface Declaration {
  role: Role;
  model: ModelSource;
  /** The party's function. A method is looked up on each use, so that a subclass can override it. */
  stepOf(party: object): Step;
}

/** Decorates a method, under standard decorators and `experimentalDecorators`. */
export interface StepDecorator<T> {
  (method: Step<T, never>, context: ClassMethodDecoratorContext): void;
  <Method extends Step<T, never>>(
    prototype: object,
    key: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
}

// Registered, so that a second copy of the library reads the same classes.
const ROLES = Symbol.for('formtie.roles');
/** By instance, or by a class's prototype. */
const declared = new WeakMap<object, Declaration[]>();

/**
 * Makes a method fill the value of an exchange of these models.
 *
 * @example
 * \@source(SimpleRate) fill(rate: SimpleRate) { rate.time = this.years; }
 */
export function source<Models extends [ModelSource, ...ModelSource[]]>(
  ...models: Models
): StepDecorator<StepValue<Models[number]>> {
  return decorator('source', models);
}

/**
 * Makes a method receive the finished value of an exchange of these models.
 *
 * @example
 * \@target(SimpleRate, CompoundRate) show(rate: { payment: number }) { … }
 */
export function target<Models extends [ModelSource, ...ModelSource[]]>(
  ...models: Models
): StepDecorator<StepValue<Models[number]>> {
  return decorator('target', models);
}

function decorator<T>(role: Role, models: ModelSource[]): StepDecorator<T> {
  if (!models.length || models.some((model) => model === undefined)) {
    throw new FormtieError('bad-exchange', `@${role} needs a model: @${role}(Person).`);
  }
  return (owner: unknown, context: string | symbol | ClassMethodDecoratorContext): void => {
    const standard = typeof context === 'object';
    if (standard ? context.static : typeof owner === 'function') {
      throw new FormtieError('bad-exchange', `Put @${role} on an instance method.`);
    }
    const stepOf = (party: object): Step =>
      (standard ? context.access.get(party) : Reflect.get(party, context)) as Step;
    for (const model of models) {
      ownMetadata<Declaration>(ROLES, owner, context).push({ role, model, stepOf });
    }
  };
}

/** The instance that `this` is in a declared function. */
type Instance<Owner> = Owner extends Class<infer T> ? T : Owner;

/**
 * Makes any object, or every instance of a class, a source for a model. In `fill`, `this` is the
 * object.
 *
 * @example
 * declareSource(slider, SimpleRate, (rate) => { rate.time = slider.valueAsNumber; });
 */
export function declareSource<Owner extends object, Source extends ModelSource>(
  owner: Owner,
  model: Source,
  fill: Step<StepValue<Source>, Instance<Owner>>,
): void {
  declare('source', owner, model, fill as Step);
}

/** Makes any object, or every instance of a class, a target for a model. See `declareSource`. */
export function declareTarget<Owner extends object, Source extends ModelSource>(
  owner: Owner,
  model: Source,
  show: Step<StepValue<Source>, Instance<Owner>>,
): void {
  declare('target', owner, model, show as Step);
}

/** Adds a declaration, in place of the owner's earlier one for that role and model. */
function declare(role: Role, owner: object, model: ModelSource, step: Step): void {
  if ((model ?? null) === null)
    throw new FormtieError('bad-exchange', 'A source or a target needs a model.');
  checkStep(step, `A ${role}`);
  const holder = typeof owner === 'function' ? (owner.prototype as object) : owner;
  if (Object(holder) !== holder) {
    throw new FormtieError('bad-exchange', `A ${role} is an object or a class, not ${owner}.`);
  }
  const others = declared.get(holder)?.filter((old) => old.role !== role || old.model !== model);
  declared.set(holder, [...(others ?? []), { role, model, stepOf: () => step }]);
}

/** A party's functions for a model; else those for its nearest base class; else for any model. */
export function stepsOf(party: object, role: Role, model: ModelSource): Step[] {
  const all = metadataOf<Declaration>(ROLES, classOf(party) ?? null).flat();
  const added: Declaration[] = [];
  for (let link: object | null = party; link; link = Object.getPrototypeOf(link) as object | null) {
    added.unshift(...(declared.get(link) ?? []));
  }
  const candidates = [...all, ...added].filter((declaration) => declaration.role === role);
  let found: Declaration[] = [];
  for (let identity = identityOf(model); identity && !found.length; identity = baseOf(identity)) {
    found = candidates.filter(({ model }) => standsFor(model, identity));
  }
  const builtIn = !found.length && provider('stepOfElement')?.(party, role);
  if (builtIn) return [builtIn as Step];
  return [...new Set(found.map((declaration) => declaration.stepOf(party)))];
}

function baseOf(identity: object): object | undefined {
  return typeof identity === 'function' ? (Object.getPrototypeOf(identity) as object) : undefined;
}
