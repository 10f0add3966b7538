// Gives the focus to each control in turn, and says what is wrong that axe cannot see.
() => {
  const OPERABLE = "a[href], button, input:not([type=hidden]), select, textarea, summary, audio[controls], [tabindex='0']";
  const within = document.querySelector("dialog:modal") ?? document.body;
  const [began, scrolled, faults] = [document.activeElement, scrollY, []];
  const panels = [...document.querySelectorAll(":is(.palette, .pad, .instructor):not([hidden])")];
  const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
  const pointsAt = (element) => getComputedStyle(element).cursor === "pointer";

  const isRinged = (element) => getComputedStyle(element).outlineStyle !== "none" && element.offsetWidth !== 1;
  const isSeen = (element) =>
    [...element.getClientRects()].some(({ left, top, width, height }) =>
      [0.1, 0.5, 0.9].some((part) => {
        const layers = document.elementsFromPoint(left + width * part, top + Math.min(height, innerHeight / 2) * part);
        const uppermost = layers.find((each) => element.contains(each) || !each.closest(".alerts")); // Esc dismisses those
        return uppermost && (element.contains(uppermost) || uppermost.contains(element));
      }),
    );

  function faultIn(element) {
    if (!element.closest(`${OPERABLE}, label`)) return pointsAt(element) && "Only a mouse can work it";
    if (!element.matches(OPERABLE) || element.matches(":disabled")) return false;
    if (element.tabIndex < 0 && !element.closest("[data-roves]")) return "Tab passes it by";
    element.focus();
    const ringed = [element, ...(element.labels ?? [])].filter(isRinged);
    if (!ringed.length) return "Its focus is not shown";
    if (!ringed.some(isSeen)) return "It is hidden when it has the focus";
    return element.matches("button") && element.scrollWidth > element.clientWidth + 1 && "Its words do not fit";
  }

  document.activeElement.blur();
  for (const element of within.querySelectorAll("*")) {
    const fault = isShown(element) && faultIn(element);
    if (fault) faults.push(`${fault}: ${element.outerHTML.slice(0, 120)}`);
  }
  for (const panel of panels.filter((each) => each.hidden)) document.querySelector(`[data-shows=${panel.id}]`).click();
  document.activeElement.blur();
  began.focus({ preventScroll: true });
  scrollTo(0, scrolled);
  return faults;
}
