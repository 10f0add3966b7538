// What is typed but not yet acknowledged is kept in this tab, so a reload loses none of it.

const keyOf = (form) => `${document.body.dataset.run}:${form.dataset.keeps}`;

export const fieldsOf = (form) => Object.fromEntries(new FormData(form));

function keep(form) {
  sessionStorage.setItem(keyOf(form), JSON.stringify(fieldsOf(form)));
}

/** Forgets the draft, unless more has been typed since these fields were sent. */
export function settle(form, sent) {
  if (sessionStorage.getItem(keyOf(form)) === JSON.stringify(sent)) sessionStorage.removeItem(keyOf(form));
}

export function restore(form) {
  const draft = JSON.parse(sessionStorage.getItem(keyOf(form)));
  for (const [name, value] of Object.entries(draft ?? {})) {
    const field = form.elements[name];
    field[field.type === "checkbox" ? "checked" : "value"] = value;
  }
  return draft !== null;
}

document.addEventListener("input", ({ target }) => {
  if (target.form?.dataset.keeps) keep(target.form);
});
