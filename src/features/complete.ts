import { TieBind as Bind } from '../elements/tie-bind.js';
import { TieExchange as Exchange } from '../elements/tie-exchange.js';
import { TieForm as Form } from '../elements/tie-form.js';
import { TieOutput as Output } from '../elements/tie-output.js';
import { TieResource as Resource } from '../elements/tie-resource.js';
import { register, type Feature } from '../model/features.js';
import bind from './bind/index.js';
import { outputFeature } from './bind/output/printer.js';
import exchange from './exchange/index.js';
import immutable from './immutable/index.js';
import layout from './layout/index.js';
import mapping from './mapping/index.js';
import models from './models/index.js';
import numbers from './numbers/index.js';
import resource from './resource/index.js';
import rules from './rules/index.js';
import unions from './unions/index.js';
import unsaved from './unsaved/index.js';
import widgets from './widgets/index.js';

// The same classes as `formtie/auto` defines. Using one from here registers all that it can need.

const formFeatures = [models, numbers, unions, rules, widgets, layout, immutable, unsaved];

/* eslint-disable @typescript-eslint/no-explicit-any -- `querySelector` can't know the value's type */

/** Generates a labelled form that edits an object in place. */
export const TieForm = /* @__PURE__ */ completed(Form, formFeatures);
export type TieForm<T = any> = Form<T>;

/** Binds your own controls to an object, by their names. */
export const TieBind = /* @__PURE__ */ completed(Bind, formFeatures, bind);
export type TieBind<T = any> = Bind<T>;

/** Shows one value as formatted text. */
export const TieOutput = /* @__PURE__ */ completed(Output, outputFeature);
export type TieOutput = Output;

/** Runs an exchange when its button is clicked, when a source is edited, or when a form is submitted. */
export const TieExchange = /* @__PURE__ */ completed(Exchange, exchange);
export type TieExchange = Exchange;

/** Loads and saves the value of the form inside it. */
export const TieResource = /* @__PURE__ */ completed(Resource, resource, mapping);
export type TieResource = Resource;

function completed<Class>(element: Class, ...needed: (Feature | readonly Feature[])[]): Class {
  register(...needed.flat());
  return element;
}
