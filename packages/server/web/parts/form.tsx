import type { ComponentChildren, InputHTMLAttributes } from "preact";
import { useId } from "preact/hooks";
import { useAction } from "../state/use-action";

export interface Fields {
  text: (name: string) => string;
  all: (name: string) => string[];
}

export function fieldsOf(form: HTMLFormElement): Fields {
  const data = new FormData(form);
  return { text: (name) => String(data.get(name) ?? ""), all: (name) => data.getAll(name).map(String) };
}

interface Props {
  /** The text of its button. */
  verb: string;
  /** What it returns is shown under the form. */
  submit: (fields: Fields) => Promise<ComponentChildren>;
  children: ComponentChildren;
}

/** A form that changes something. It is emptied when that worked, and keeps what was typed when not. */
export function Form({ verb, submit, children }: Props) {
  const { run, outcome } = useAction();
  const sendAndReset = async (form: HTMLFormElement): Promise<ComponentChildren> => {
    const shown = await submit(fieldsOf(form));
    form.reset();
    return shown;
  };
  return (
    <>
      <form
        class="fields"
        method="post"
        onSubmit={(event) => {
          event.preventDefault();
          const form = event.currentTarget;
          run(() => sendAndReset(form));
        }}
      >
        {children}
        <button type="submit" class="primary">
          {verb}
        </button>
      </form>
      {outcome}
    </>
  );
}

type FieldProps = { label: string; hint?: string; type?: "text" | "password" } & Pick<
  InputHTMLAttributes,
  "name" | "autocomplete" | "pattern" | "readOnly" | "defaultValue"
>;

export function Field({ label, hint, type = "text", ...attributes }: FieldProps) {
  const id = useId();
  const kind = type === "text" ? { type } : { type };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        {...kind}
        {...attributes}
        id={id}
        required
        autocapitalize="none"
        spellcheck={false}
        title={hint}
        aria-describedby={hint && `${id}-hint`}
      />
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

/** The rule for the name of a user or a team. */
export const NAME_RULE = { pattern: "[a-z0-9][a-z0-9._\\-]{0,38}", hint: "Lower-case letters, digits, . _ and -" };

export function NewPassword({ label }: { label: string }) {
  return (
    <>
      <Field label={label} name="password" type="password" autocomplete="new-password" hint="At least 8 characters" />
      <Field label={`${label} again`} name="again" type="password" autocomplete="new-password" />
    </>
  );
}

export function newPasswordIn({ text }: Fields): string {
  if (text("password") !== text("again")) throw new Error("the two passwords differ");
  return text("password");
}
