import type { PropertyDeclarations } from 'lit';
import type { Naming } from '../model/options.js';
import { ResourceController } from './resource/resource-controller.js';
import { Shell } from './shell.js';

/** A request that is about to be sent. A listener may change any of it. */
export interface ResourceRequest extends RequestInit {
  url: string;
  method: string;
  headers: Headers;
  /** Holds the request back until the promise has settled, as for a token that must be fetched. */
  waitUntil(promise: PromiseLike<unknown>): void;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'tie-request': CustomEvent<ResourceRequest>;
    'tie-saved': CustomEvent<{ response: Response; body: unknown }>;
  }
  interface HTMLElementTagNameMap {
    'tie-resource': TieResource;
  }
}

/**
 * Loads the value of the form inside it, and saves it on submit.
 *
 * @example
 * <tie-resource url="/api/pets/7" method="PATCH">
 *   <tie-form src="/openapi.json#updatePet"></tie-form>
 *   <button>Save</button>
 * </tie-resource>
 *
 * @tagname tie-resource
 * @fires {CustomEvent<ResourceRequest>} tie-request - A request is about to be sent. Change its detail, or cancel it.
 * @fires {CustomEvent<{ response: Response, body: unknown }>} tie-saved - The server has taken the value.
 * @fires {CustomEvent<{ error: FormtieError }>} tie-error - The page or its model has an error. Cancel it to keep it off the console.
 */
export class TieResource extends Shell {
  static override properties: PropertyDeclarations = { url: {}, method: {}, naming: {} };

  /** The address of the record. */
  declare url: string | undefined;
  /** `PUT` unless given. `PATCH` sends what changed, and `POST` loads nothing. */
  declare method: string | undefined;
  /** How the JSON spells the model's names. The attribute takes `snakeCase`. */
  declare naming: Naming | readonly Naming[] | 'snakeCase' | undefined;

  /** @internal */
  readonly trigger = '<tie-resource>';

  constructor() {
    super();
    this.addController(new ResourceController(this));
  }
}
