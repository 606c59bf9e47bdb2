import { snakeCase } from '../../mapping/defining/naming.js';
import { fromJson } from '../../mapping/json/from-json.js';
import { moveOrigin, originOf } from '../../mapping/json/origin.js';
import { shapeFor, type Shape } from '../../mapping/json/shape.js';
import { Writer } from '../../mapping/json/to-json.js';
import type { Feature } from '../../model/features.js';
import { carryDigits } from '../../state/json/exact-json.js';
import { plainJson } from '../../state/json/plain-json.js';

/** The writer of `toJson`, but one that leaves files in their places, for the request to send as parts. */
class FileWriter extends Writer {
  override write(shape: Shape, value: unknown, base?: unknown): unknown {
    return value instanceof Blob ? value : super.write(shape, value, base);
  }

  /** Long numbers keep their digits, in whichever place their row is now. */
  override copy(base: unknown): unknown {
    return plainJson(base);
  }

  override textOf(shape: Shape, value: unknown): string {
    return JSON.stringify(this.write(shape, value), (_, one: unknown) => {
      // Text that came as `null` is shown as `''`, which is no edit.
      if (one === '') return null;
      return one instanceof File ? [one.name, one.size, one.lastModified] : one;
    });
  }
}

/** Reads and writes a `<tie-resource>`'s record as `fromJson` and `toJson` do: for a class, or with a `naming`. */
export default {
  name: 'mapping',
  codecFor(model, given) {
    const naming = given === 'snakeCase' ? snakeCase : (given ?? undefined);
    return {
      read(json) {
        const value = fromJson(model, json, { naming });
        carryDigits(json, value);
        return value;
      },
      inherit: moveOrigin,
      write(value, base) {
        const writer = new FileWriter(
          undefined,
          base !== undefined && originOf(value)?.json === base,
        );
        try {
          return writer.write(shapeFor(model, naming), value, base);
        } catch (thrown) {
          throw writer.run.fail(thrown);
        }
      },
    };
  },
} satisfies Feature;
