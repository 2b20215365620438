let count = 0;

/**
 * Submits a value that the browser must not store. Whatever a custom element gives its form goes into the session
 * history, so it gives `token`, which is swapped for the value as the form's data is made.
 */
export class SecretValue {
  readonly token = `\ufffc${Math.random()}:${++count}`;
  #form: HTMLFormElement | null = null;

  constructor(private readonly read: () => string) {}

  follow(form: HTMLFormElement | null): void {
    this.#form?.removeEventListener('formdata', this, true);
    (this.#form = form)?.addEventListener('formdata', this, true);
  }

  handleEvent({ formData }: FormDataEvent): void {
    const entries = [...formData];
    if (!entries.some(([, value]) => value === this.token)) return;
    // All of them, to keep their order.
    for (const [name] of entries) formData.delete(name);
    for (const [name, value] of entries) formData.append(name, value === this.token ? this.read() : value);
  }
}
