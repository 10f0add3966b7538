// Where the focus goes for someone who uses keys alone. A mouse or a finger is left as it is.

const FOCUSABLE = ":is(a[href], button, input, select, textarea, summary):not(:disabled, [type=hidden])";
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

let isOnKeys = false;
let cameByKeys = false;
addEventListener("keydown", () => (isOnKeys = true), true);
addEventListener("pointerdown", () => (isOnKeys = cameByKeys = false), true);
addEventListener("focusin", () => (cameByKeys = isOnKeys), true);

export const usesKeys = () => isOnKeys;

export const isTyping = (element) =>
  element.matches("textarea, select, input:not([type=checkbox], [type=radio], [type=range], [readonly])");

const controlsIn = (container) => [...container.querySelectorAll(FOCUSABLE)].filter((each) => each.checkVisibility());

/** Goes to where the work in a panel begins: its first blank, or else its main button. */
export function enter(panel) {
  if (!isOnKeys) return;
  const controls = controlsIn(panel);
  const blank = controls.find((each) => isTyping(each) && !each.value);
  (blank ?? controls.find((each) => each.matches(".primary")) ?? controls[0])?.focus();
}

/** Whether a key belongs to the control that was tabbed to, and so is no shortcut. */
export function isForTheFocus({ key, target }) {
  if (!cameByKeys || !(key in ARROWS)) return false;
  const scrolls = ARROWS[key][1] !== 0 && target.matches("[tabindex='0']:not(button)");
  return scrolls || target.matches("[data-roves] *, [type=radio], [type=range]");
}

/** Call it before the page changes. It gives a function that puts the focus back afterwards. */
export function markTheFocus() {
  const was = document.activeElement;
  if (!cameByKeys || was === document.body) return () => {};
  const around = [];
  for (let each = was; each; each = each.parentElement) if (each.id) around.push(each.id);
  return () => {
    if (was.isConnected || document.activeElement !== document.body) return;
    const nearest = around.map((id) => document.getElementById(id)).find(Boolean);
    if (!nearest) return;
    // Never a control that merely stands in the same place, or Enter would do something else.
    const same = controlsIn(nearest).find((each) => each.textContent === was.textContent && each.name === was.name);
    if (!same && !nearest.matches(FOCUSABLE)) nearest.tabIndex = -1;
    (same ?? nearest).focus({ preventScroll: true });
  };
}

// In an element with data-roves, the arrow keys move about, and Tab stops only once.

addEventListener("focusin", ({ target }) => {
  const group = target.closest("[data-roves]");
  for (const each of group?.querySelectorAll(FOCUSABLE) ?? []) each.tabIndex = each === target ? 0 : -1;
});

addEventListener("keydown", (event) => {
  const group = event.target.closest("[data-roves]");
  if (!group || !isForTheFocus(event) || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  const [controls, [across, down]] = [controlsIn(group), ARROWS[event.key]];
  const next = across ? controls[controls.indexOf(event.target) + across] : inTheNextRow(event.target, controls, down);
  next?.focus();
  next?.scrollIntoView({ block: "nearest", inline: "nearest" });
});

function inTheNextRow(from, controls, down) {
  const here = from.getBoundingClientRect();
  const middle = ({ left, width }) => left + width / 2;
  const distance = (control) => {
    const there = control.getBoundingClientRect();
    const gap = down > 0 ? there.top - here.bottom : here.top - there.bottom;
    return gap < -2 ? Infinity : Math.round(gap / 30) * innerWidth + Math.abs(middle(there) - middle(here));
  };
  const distances = controls.map(distance);
  const least = Math.min(...distances);
  return least < Infinity ? controls[distances.indexOf(least)] : undefined;
}
