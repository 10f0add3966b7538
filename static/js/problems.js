// A form that comes back with a problem starts there, and not at the top of the page.

const first = document.querySelector("[aria-invalid=true]") ?? document.querySelector(".problem[role=alert]");
if (first?.matches(".problem")) first.tabIndex = -1;
first?.focus();
