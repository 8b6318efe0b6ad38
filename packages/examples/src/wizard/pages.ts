import { Species } from '../clinic/records.js';
import { type Html, html, page } from '../html.js';
import { type Booking, SERVICES } from './booking.js';
import { type Feedback, Fields } from './fields.js';

/** A booking as far as it has been filled in. */
export type Draft = Partial<Omit<Booking, 'address' | 'pets'>> & {
  address?: Partial<Booking['address']>;
  pets?: Partial<Booking['pets'][number]>[];
};

export const STEPS = ['owner', 'pets', 'visit'] as const;
export type Step = (typeof STEPS)[number];

const TITLES: Record<Step, string> = { owner: 'About you', pets: 'Your pets', visit: 'The visit' };

const CONTENT: Record<Step, (draft: Draft, fields: Fields) => Html> = {
  owner: (draft, fields) => html`
    ${fields.input('Name', 'name', draft.name)}
    ${fields.input('Email', 'email', draft.email, 'email')}
    ${fields.input('City', 'address.city', draft.address?.city)}
    ${fields.checkbox('Send me reminders', 'reminders', draft.reminders)}`,
  pets: (draft, fields) => html`
    ${draft.pets?.map(
      (pet, row) => html`<fieldset><legend>Pet ${row + 1}</legend>
        ${fields.input('Name', `pets[${row}].name`, pet.name)}
        ${fields.select('Species', `pets[${row}].species`, Species.options, pet.species)}
        ${fields.input('Age', `pets[${row}].age`, pet.age)}
        ${fields.checkbox('Insured', `pets[${row}].insured`, pet.insured)}
        <button class="quiet" name="remove" value="${row}">Remove</button></fieldset>`,
    )}
    ${fields.errors('pets')}
    <p><button class="quiet" name="add" value="true">Add a pet</button></p>`,
  visit: (draft, fields) => html`
    ${fields.input('Day', 'day', draft.day, 'date')}
    ${fields.select('Services', 'services', SERVICES, draft.services ?? [])}`,
};

export function stepPage(step: Step, draft: Draft, feedback: Feedback): string {
  const at = STEPS.indexOf(step);
  const progress = STEPS.map((one) => html`<li ${one === step && html`aria-current="step"`}>${TITLES[one]}</li>`);
  // Enter presses a form's first button, which mustn't be a row's Remove.
  return page(
    TITLES[step],
    html`<ol class="steps">${progress}</ol>
    <form method="post" novalidate><button hidden></button>
      ${CONTENT[step](draft, new Fields(feedback))}
      <p class="actions">${at > 0 && html`<a href="${STEPS[at - 1]}">Back</a>`}
      <button>${step === 'visit' ? 'Book' : 'Next'}</button></p>
    </form>`,
  );
}

export function bookedPage(booking: Booking): string {
  const pets = booking.pets.map((pet) => html`<li>${pet.name}, ${pet.species}${pet.insured && ', insured'}</li>`);
  return page(
    'Booked',
    html`<dl>
      <dt>Owner</dt><dd>${booking.name}, ${booking.address.city} (${booking.email})</dd>
      <dt>Reminders</dt><dd>${booking.reminders ? 'Yes' : 'No'}</dd>
      <dt>Pets</dt><dd><ul>${pets}</ul></dd>
      <dt>Day</dt><dd>${booking.day.toISOString().slice(0, 10)}</dd>
      <dt>Services</dt><dd>${booking.services.join(', ')}</dd>
    </dl>`,
  );
}
