import { field } from 'formtie';

export class Position {
  @field({ minimum: -90, maximum: 90 }) latitude = 0;
  @field({ minimum: -180, maximum: 180 }) longitude = 0;
}

export class Address {
  @field({ autocomplete: 'address-line1' }) street = '';
  @field({ autocomplete: 'address-level2', required: true }) city = '';
  @field({ label: 'GPS position' }) position = new Position();
}

export class Phone {
  @field({ options: ['Mobile', 'Home', 'Work'] }) kind = 'Mobile';
  @field({ widget: 'tel', required: true }) number = '';
}

export class Person {
  #surname = '';

  @field({ required: true, autocomplete: 'given-name' }) name = '';

  @field({ description: 'Its setter upper-cases it.' })
  get surname(): string {
    return this.#surname;
  }
  set surname(text: string) {
    if (!text.trim()) throw new Error('A surname can’t be blank.');
    this.#surname = text.toUpperCase();
  }

  @field({ type: Date, format: 'date', maximum: new Date() }) birthday?: Date;

  // No setter, so it is shown as a label.
  @field({ type: Number }) get age(): number | undefined {
    if (!this.birthday) return undefined;
    const today = new Date();
    const [month, day] = [this.birthday.getUTCMonth(), this.birthday.getUTCDate()];
    const toCome = today < new Date(today.getFullYear(), month, day);
    return today.getFullYear() - this.birthday.getUTCFullYear() - Number(toCome);
  }

  @field() address = new Address();
  @field({ type: [Phone], items: { label: 'Phone' } }) phones: Phone[] = [];

  toJSON(): object {
    const { name, surname, birthday, age, address, phones } = this;
    return { name, surname, birthday, age, address, phones };
  }
}
