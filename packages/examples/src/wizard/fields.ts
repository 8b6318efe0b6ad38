import type { FieldError } from 'reqbind';
import { type Html, html } from '../html.js';

/** What a failed bind says of a form. */
export interface Feedback {
  readonly errors: readonly FieldError[];
  readonly submitted: Readonly<Record<string, string | readonly string[] | undefined>>;
}

export const NO_FEEDBACK: Feedback = { errors: [], submitted: {} };

/** Draws form controls with what was typed, else the model's value, and with their errors beside them. */
export class Fields {
  constructor(private readonly feedback: Feedback) {}

  errors(name: string): Html {
    const isAbout = (error: FieldError): boolean => error.name === name || error.name.replace(/\[\d+\]$/, '') === name;
    const messages = this.feedback.errors.filter(isAbout).map(({ message }) => message);
    return html`${messages.length > 0 && html`<span class="error" id="${name}-error" role="alert">${messages.join(' ')}</span>`}`;
  }

  input(label: string, name: string, value: unknown, type = 'text'): Html {
    const shown = this.feedback.submitted[name] ?? (value instanceof Date ? value.toISOString().slice(0, 10) : value);
    return this.#labelled(label, name, html`<input type="${type}" ${this.#attributes(name)} value="${shown}">`);
  }

  /** The `_name` marker lets the server tell a box that was cleared from one that wasn't on the page. */
  checkbox(label: string, name: string, checked: boolean | undefined): Html {
    return html`<label class="check"><input type="hidden" name="_${name}" value="on">
      <input type="checkbox" name="${name}" ${checked && html`checked`}> ${label}</label>`;
  }

  select(
    label: string,
    name: string,
    options: readonly string[],
    chosen: string | readonly string[] | undefined,
  ): Html {
    const many = Array.isArray(chosen);
    const drawn = options.map(
      (option) => html`<option ${[chosen].flat().includes(option) && html`selected`}>${option}</option>`,
    );
    const control = html`<select ${this.#attributes(name)} ${many && html`multiple`}>${drawn}</select>`;
    return this.#labelled(
      label,
      name,
      html`${control}${many && html`<input type="hidden" name="_${name}" value="on">`}`,
    );
  }

  #attributes(name: string): Html {
    const invalid = this.errors(name).text !== '';
    return html`id="${name}" name="${name}" ${invalid && html`aria-invalid="true" aria-describedby="${name}-error"`}`;
  }

  #labelled(label: string, name: string, control: Html): Html {
    return html`<div class="field"><label for="${name}">${label}</label>${control}${this.errors(name)}</div>`;
  }
}
