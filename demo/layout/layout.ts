import type { Layout } from 'formtie';

export const layout: Layout = [
  { summary: true },
  {
    steps: [
      { label: 'Team', fields: ['team', 'email', { columns: ['country', 'city'] }] },
      { label: 'Tickets', fields: [{ table: 'attendees' }, 'total'] },
      {
        label: 'Extras',
        fields: [
          {
            tabs: [
              {
                label: 'Hotel',
                fields: ['hotel', { columns: ['arrival', 'departure'], when: { hotel: true } }],
              },
              { label: 'Invoice', fields: ['billingAddress', 'voucher'] },
            ],
          },
        ],
      },
    ],
  },
];
