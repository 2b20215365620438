/** The built-in labels of fields and forms. Replace them for another language. */
export const fieldLabels = {
  swatch: 'Swatch',
  notAColor: 'Enter a colour, such as teal or #008080.',
  notANumber: (example: string) => `Enter a number, such as ${example}.`,
  family: 'Family',
  size: 'Size',
  bold: 'Bold',
  italic: 'Italic',
  underline: 'Underline',
  /** @param accepts What the trait accepts, such as "an integer from 1 to 9". */
  mustBe: (accepts: string) => `Must be ${accepts}.`,
  /** Under a field of a form whose objects differ. */
  mixed: 'The values differ.',
  loading: 'Loading…',
  /** The name of the step that an `editTraits` dialog leaves. */
  edit: 'Edit Properties',
};
