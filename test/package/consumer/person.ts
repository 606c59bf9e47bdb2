import { field } from 'formtie';

export class Person {
  @field({ label: 'Full name', required: true }) name = '';
  @field({ type: Date }) birthday?: Date;
  @field() subscribed = false;

  @field() get initial(): string {
    return this.name.slice(0, 1);
  }
}
