import { lazyFeatures } from '../../src/features/table.js';
import { features, registerLazily } from '../../src/model/features.js';

/** The features of the table that are here, in its order. */
export function loadedFeatures() {
  return Object.keys(lazyFeatures).filter((name) => features.some((one) => one.name === name));
}

/** Makes a feature fail to load, until the result is called. */
export function withhold(name) {
  const load = () => Promise.reject(new Error('Offline.'));
  registerLazily({ [name]: { ...lazyFeatures[name], load } });
  return () => registerLazily({ [name]: lazyFeatures[name] });
}
