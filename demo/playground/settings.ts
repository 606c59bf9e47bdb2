// The playground's own controls are formtie forms too.
import { field } from 'formtie';
import { examples } from './examples.js';
import { widgetSets } from './widget-sets.js';

const languages = {
  en: 'English',
  de: 'Deutsch',
  fr: 'Français',
  es: 'Español',
  ja: '日本語',
  ar: 'العربية',
};

export class Switches {
  @field({ options: Object.entries(languages).map(([value, label]) => ({ value, label })) })
  locale = 'en';
  @field({ options: ['As the site', 'Light', 'Dark'] }) theme = 'As the site';
  @field({ options: Object.keys(widgetSets) }) widgetSet = 'Native';
}

const TYPES = ['object', 'array', 'string', 'number', 'integer', 'boolean', 'null'];
const KEYWORDS = ['$schema', '$ref', '$defs', 'properties', 'allOf', 'anyOf', 'oneOf', 'enum'];

function looksLikeSchema(json: unknown): boolean {
  const { type, ...rest } = Object(json);
  return TYPES.includes([type].flat()[0]) || KEYWORDS.some((keyword) => keyword in rest);
}

const parse = (text: string): unknown => (text.trim() ? JSON.parse(text) : undefined);

function checkJson(text: string): string | undefined {
  try {
    parse(text);
  } catch (error) {
    return `This is not JSON. ${(error as Error).message}`;
  }
}

export class Input {
  #example = '';

  @field({ options: Object.keys(examples) })
  get example(): string {
    return this.#example;
  }
  set example(name: string) {
    this.#example = name;
    this.text = JSON.stringify(examples[name], null, 2);
    this.readAs = 'Whichever it looks like';
    this.start = '';
  }

  @field({ label: 'JSON Schema or value', widget: 'textarea', validate: checkJson }) text = '';
  @field({ options: ['Whichever it looks like', 'A schema', 'A value'] }) readAs = '';
  @field({
    label: 'Value to edit',
    description: 'Optional JSON, for a schema.',
    widget: 'textarea',
    validate: checkJson,
  })
  start = '';

  constructor() {
    this.example = Object.keys(examples)[0]!;
  }

  /** The model and the value that the boxes hold. */
  read(): { model?: object; value?: unknown } {
    const json = parse(this.text);
    const isSchema =
      this.readAs === 'A schema' || (this.readAs !== 'A value' && looksLikeSchema(json));
    return isSchema ? { model: json as object, value: parse(this.start) } : { value: json };
  }
}
