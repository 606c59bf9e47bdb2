const person = { name: '' };
const form = document.querySelector('tie-form');
form.model = { type: 'object', properties: { name: { type: 'string', title: 'Full name' } } };
form.value = person;

form.addEventListener('tie-change', (event) => {
  document.title = `${event.detail.value} / ${person.name}`;
});
