import { field } from 'formtie';
import { citiesOf, countries, isFree } from './server.js';

const prices: Record<string, number> = { Standard: 390, Workshops: 540, Student: 120 };

class Attendee {
  @field({ required: true }) name = '';
  @field({ options: Object.keys(prices) }) ticket = 'Standard';
  @field() dinner = false;
}

export class Registration {
  @field({
    label: 'Team name',
    description: 'Checked as you type. “Owls” is taken.',
    required: true,
    debounce: 300,
    validate: async (team, { signal }) => (await isFree(team, signal)) || 'That name is taken.',
  })
  team = 'Larks';

  @field({ format: 'email', required: true }) email = 'larks@example.com';
  @field({ options: countries, required: true }) country = 'Canada';

  // Loads again whenever what it reads, the country, changes.
  @field({ options: ({ parent, signal }) => citiesOf(parent.country, signal), required: true })
  city = 'Halifax';

  @field({ type: [Attendee], items: { label: 'Attendee' }, minItems: 1, maxItems: 8 })
  attendees = ['Ada', 'Grace'].map((name) => Object.assign(new Attendee(), { name }));

  @field({ label: 'Book hotel rooms' }) hotel = false;
  @field({ type: Date, format: 'date', required: true }) arrival?: Date;
  @field({
    type: Date,
    format: 'date',
    required: true,
    validate: (day, { parent }) => !(day <= parent.arrival) || 'Leave after you arrive.',
  })
  departure?: Date;

  @field({ widget: 'textarea' }) billingAddress = '';
  @field({ description: 'The server refuses every code, to show its reply.' }) voucher = '';

  @field({ display: { style: 'currency', currency: 'EUR' } }) get total(): number {
    return this.attendees.reduce(
      (sum, { ticket, dinner }) => sum + prices[ticket]! + (dinner ? 45 : 0),
      0,
    );
  }
}
