import { FormtieError } from './errors/formtie-error.js';
import { metadataOf, ownMetadata } from './metadata.js';
import type { FieldOptions } from './options.js';
import type { Class } from './values/data.js';

/** A property as `@field` declared it. */
export interface DeclaredField {
  key: string;
  options: FieldOptions;
  position: number;
}

// Registered, so that a second copy of the library reads the same classes.
const FIELDS = Symbol.for('formtie.fields');
let declared = 0;

/** Decorates a property or an accessor, under standard decorators and `experimentalDecorators`. */
export interface FieldDecorator {
  (
    member: unknown,
    context:
      | ClassFieldDecoratorContext
      | ClassAccessorDecoratorContext
      | ClassGetterDecoratorContext
      | ClassSetterDecoratorContext,
  ): void;
  (prototype: object, key: string, descriptor?: PropertyDescriptor): void;
}

/**
 * Makes a property part of its class's model.
 *
 * @example
 * class Person {
 *   \@field({ label: 'Full name', required: true }) name = '';
 *   \@field({ type: Date }) birthday?: Date;
 * }
 */
export function field(options?: FieldOptions): FieldDecorator;
export function field(options: FieldOptions = {}, context?: unknown): FieldDecorator {
  if (context) throw new FormtieError('bad-field', 'Write @field() with its parentheses.');
  // Standard decorators are applied accessors first, but are evaluated in the order written.
  const position = declared++;
  return (target: unknown, context: string | ClassMemberDecoratorContext): void => {
    const standard = typeof context === 'object';
    const key = standard ? context.name : context;
    const hidden = standard ? context.private || context.static : typeof target === 'function';
    if (hidden || typeof key !== 'string') {
      const message = `@field can't describe ${String(key)}. Put it on a public instance property or accessor.`;
      throw new FormtieError('bad-field', message);
    }
    const declaration = { key, options, position };
    ownMetadata<DeclaredField>(FIELDS, target, context).push(declaration);
  };
}

/** The declared fields of a class, those of its bases first. A subclass adds to their options. */
export function declaredFields(type: Class): Map<string, DeclaredField> {
  const fields = new Map<string, DeclaredField>();
  for (const list of metadataOf<DeclaredField>(FIELDS, type)) {
    for (const own of list.toSorted((a, b) => a.position - b.position)) {
      fields.set(own.key, { ...own, options: { ...fields.get(own.key)?.options, ...own.options } });
    }
  }
  return fields;
}
