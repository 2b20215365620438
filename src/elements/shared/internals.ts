const NOTHING = () => undefined;
const VALID = () => true;

/**
 * An element's `ElementInternals`. jsdom's lack what a form needs, and happy-dom has none, so there the element is
 * valid and in no form.
 */
export function internalsOf(element: HTMLElement): ElementInternals {
  const internals = (element as Partial<HTMLElement>).attachInternals?.();
  if (internals && 'setValidity' in internals) return internals;
  return {
    ...{ form: null, labels: [], validity: { valid: true }, validationMessage: '', willValidate: false },
    ...{ setValidity: NOTHING, setFormValue: NOTHING, checkValidity: VALID, reportValidity: VALID },
  } as unknown as ElementInternals;
}
