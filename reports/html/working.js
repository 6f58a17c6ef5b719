"use strict";
// Unfolds a step of the working when it is opened. All text arrives ready to print, and is only ever set as text.
{
  let data;

  const element = (tag, className, ...children) => {
    const made = document.createElement(tag);
    if (className) made.className = className;
    made.append(...children.filter(Boolean));
    return made;
  };

  const text = (number) => data.texts[number];

  const folded = (number, owner) => {
    const step = data.steps[number];
    const otherOwner = text(step.owner) && text(step.owner) !== owner && `of ${text(step.owner)}`;
    const about = [otherOwner, text(step.of)].filter(Boolean).join(", ");
    const summary = element(
      "summary",
      "",
      element("span", "name", text(step.name), about && element("small", "", about)),
      element("span", "value", text(step.value)),
      text(step.cite) && element("span", "cite", `¶ ${text(step.cite)}`),
    );
    const details = element("details", "step", summary);
    details.dataset.step = number;
    return details;
  };

  const unfolded = (step, owner) => {
    const lines = element("dl", "lines");
    const add = (kind, heading, rows) =>
      lines.append(element("dt", "", heading), element("dd", kind, ...rows.map((row) => element("div", "", row))));
    if (text(step.cite)) add("", `Paragraph ${text(step.cite)}`, [text(step.says) ?? ""]);
    for (const [kind, heading, ...rows] of step.lines ?? []) add(text(kind), text(heading), rows.map(text));
    if (text(step.lack)) add("note", "Why", [text(step.lack)]);
    const uses = (step.uses ?? []).map((number) => folded(number, owner));
    const body = element("div", "working", lines, uses.length && element("h5", "", "It uses"));
    for (const used of uses) body.append(used);
    return body;
  };

  const unfold = ({ target }) => {
    if (!target.open || !target.dataset.step || target.children.length > 1) return;
    data ??= JSON.parse(document.getElementById("working").textContent);
    target.append(unfolded(data.steps[target.dataset.step], target.closest(".subject").dataset.owner));
  };

  document.addEventListener("toggle", unfold, true);
}
