/** Headers of an answer by name. A list gives a line for each of its values. */
export type AnswerHeaders = Readonly<Record<string, string | readonly string[]>>;
