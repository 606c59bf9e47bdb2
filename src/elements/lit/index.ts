export { bind } from './bind.js';
export { FormController, type FormControllerOptions } from './form-controller.js';
