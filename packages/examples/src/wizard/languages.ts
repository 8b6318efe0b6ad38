import * as z from 'zod';

/** The wizard's own messages for a field, by its key. zod's locale words the rest. */
const OWN_MESSAGES = {
  en: {
    name: 'Enter a name.',
    email: 'Enter an email address.',
    city: 'Enter a city.',
    age: 'Enter whole years.',
    pets: 'Add at least one pet.',
    day: 'Choose a day.',
    services: 'Choose at least one service.',
  },
  de: {
    name: 'Geben Sie einen Namen ein.',
    email: 'Geben Sie eine E-Mail-Adresse ein.',
    city: 'Geben Sie einen Ort ein.',
    age: 'Geben Sie ganze Jahre ein.',
    pets: 'Fügen Sie mindestens ein Tier hinzu.',
    day: 'Wählen Sie einen Tag.',
    services: 'Wählen Sie mindestens eine Leistung.',
  },
};

export type Language = keyof typeof OWN_MESSAGES;

function errorMap(language: Language): z.core.$ZodErrorMap {
  const own: Readonly<Record<string, string>> = OWN_MESSAGES[language];
  const { localeError } = z.locales[language]();
  return (issue) => (issue.code === 'too_big' ? undefined : own[String(issue.path?.at(-1))]) ?? localeError(issue);
}

export const locales: Record<Language, z.core.$ZodErrorMap> = { en: errorMap('en'), de: errorMap('de') };

const GERMAN: Readonly<Record<string, string>> = {
  'About you': 'Über Sie',
  'Your pets': 'Ihre Tiere',
  'The visit': 'Der Besuch',
  Email: 'E-Mail',
  City: 'Ort',
  'Send me reminders': 'Erinnerungen senden',
  Pet: 'Tier',
  Species: 'Art',
  Age: 'Alter',
  Insured: 'Versichert',
  Remove: 'Entfernen',
  'Add a pet': 'Tier hinzufügen',
  Day: 'Tag',
  Services: 'Leistungen',
  Back: 'Zurück',
  Next: 'Weiter',
  Book: 'Buchen',
  Booked: 'Gebucht',
  Owner: 'Halter',
  Reminders: 'Erinnerungen',
  Pets: 'Tiere',
  Yes: 'Ja',
  No: 'Nein',
  insured: 'versichert',
};

/** Gives a page's English text in the request's language. */
export type Translate = (english: string) => string;

export const translator =
  (language: string): Translate =>
  (english) =>
    (language === 'de' && GERMAN[english]) || english;
