// Builds the panel that tells where a figure comes from. All text is set as text, never as markup.
"use strict";
(() => {
  const panel = document.getElementById("panel");
  let data, opener;
  const shared = (place) => data.shared[place];
  const number = (value) =>
    value
      .toLocaleString("en", { maximumSignificantDigits: 6 })
      .replaceAll(",", "\u00a0")
      .replace(".", data.language === "ru" ? "," : ".");
  const cited = (section, ours) => ` (${data.words.section} ${section}${ours ? `; ${data.words.ours}` : ""})`;

  function make(tag, content, properties = {}) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...[content].flat().filter(Boolean));
    return element;
  }

  const line = (label, text) => text && make("p", [make("b", `${data.words[label]} `), text]);
  const tierOf = (tier) => (/^T\d/.test(tier) ? `${data.words.tier} ${tier.replaceAll("T", "")}` : tier);

  function route(place, open) {
    const [steps, leaf] = shared(place);
    const [outcome, section, ours] = shared(leaf);
    const items = steps.map(shared).map(([asked, answer, evidence]) => {
      const [question, ...basis] = shared(asked);
      const why = shared(evidence);
      return make("li", [`${question} `, make("b", data.words[answer]), cited(...basis), why && make("small", why)]);
    });
    const end = make("p", ["→ ", make("b", outcome), cited(section, ours)]);
    return make("details", [make("summary", data.words.route), make("ol", items), end], { open });
  }

  function factor(place) {
    const [pollutant, value, unit, interval, source, notes] = shared(place);
    const bounds = interval === "–" ? "" : ` (${data.words.interval} ${interval})`;
    return make("p", [`${pollutant}: ${value} ${unit}${bounds}`, ...[source, ...notes].map((text) => make("small", text))]);
  }

  function part(source, place, recipe, unit) {
    const [name, count, amount, scale, rows, more, derivation, , sums] = source;
    const [, tier, coefficient, rate, working, factors, remarks, way] = recipe;
    const [times, activityUnit] = shared(scale);
    const [value, activity, mean, report] = sums[place] ?? [amount * coefficient, amount];
    const valued = /^T\d/.test(tier);
    const multiplier = shared(mean) || shared(rate);
    const product = multiplier ? `${number(activity * times)} ${activityUnit} × ${multiplier} = ` : "";
    const cells = shared(rows).map(shared).join("; ") + (more ? "; …" : "");
    const title = `${shared(name)}${count > 1 ? ` (${data.words.count} ${count})` : ""}: ${tierOf(tier)}`;
    const build = (open) =>
      make("section", [
        make("h3", title),
        valued && make("p", `${product}${number(value)} ${unit}`, { className: "sum" }),
        line("report", shared(report)),
        line("activity", [cells, shared(derivation)].filter(Boolean).join(". ")),
        !shared(mean) && line("working", shared(working)),
        ...factors.map(factor),
        ...remarks.map((remark) => make("p", shared(remark))),
        way !== null && route(way, open),
      ]);
    return { size: valued ? Math.abs(value) : -1, build };
  }

  function ofCategory(category, year, column, unit) {
    const { values, marks, sources } = category.years[year];
    const [tier, status, omits] = shared(shared(marks)[column]);
    const parts = sources.flatMap((source) =>
      shared(source[7]).map(shared).flatMap((recipe, place) => (recipe[0] === column ? [part(source, place, recipe, unit)] : [])),
    );
    return [
      values[column],
      tier && make("p", `${tierOf(tier)}, ${data.words[status]}`),
      line("omits", omits.join(", ")),
      category.closed && make("p", data.words.closed),
      ...parts.sort((one, other) => other.size - one.size).map((one, place) => one.build(place === 0)),
    ];
  }

  function ofTotal(year, column, pollutant, unit) {
    const cells = Object.entries(data.categories)
      .filter(([, category]) => category.counted && category.years[year])
      .map(([nfr, category]) => [nfr, category.name, category.years[year].values[column]]);
    const numbers = cells.map((cell) => cell[2]).filter((value) => typeof value === "number");
    const rows = cells.map(([nfr, name, value]) => {
      const button = make("button", typeof value === "number" ? `${number(value)}\u00a0${unit}` : value);
      button.dataset.figure = `${nfr} ${year} ${pollutant}`;
      return make("tr", [make("td", nfr), make("td", name), make("td", button, { className: "n" })]);
    });
    return [numbers.length ? numbers.reduce((sum, value) => sum + value) : "–", make("table", rows)];
  }

  function show(nfr, year, pollutant) {
    const column = data.pollutants.findIndex(([id]) => id === pollutant);
    const [, name, unit] = data.pollutants[column];
    const category = data.categories[nfr];
    const [value, ...rest] = category ? ofCategory(category, year, column, unit) : ofTotal(year, column, pollutant, unit);
    const years = new Set((category ? [category] : Object.values(data.categories)).flatMap((one) => Object.keys(one.years)));
    const choice = make("select", [...years].sort().map((one) => make("option", one, { selected: one === year })), {
      ariaLabel: data.words.year,
      onchange: () => {
        show(nfr, choice.value, pollutant);
        panel.querySelector("select").focus();
      },
    });
    panel.replaceChildren(
      make("button", "×", { className: "close", ariaLabel: data.words.close, onclick: close }),
      make("h2", category ? `${category.name} (${nfr})` : data.words.total),
      make("p", [`${name}, `, choice]),
      make("p", typeof value === "number" ? `${number(value)} ${unit}` : value, { className: "result" }),
      ...rest.filter(Boolean),
    );
    panel.hidden = false;
    panel.scrollTop = 0;
  }

  function close() {
    panel.hidden = true;
    opener?.classList.remove("shown");
    opener?.focus();
  }

  document.addEventListener("click", (event) => {
    const button = event.target.closest("[data-figure]");
    if (!button) return;
    data ??= JSON.parse(document.getElementById("provenance").textContent);
    if (!panel.contains(button)) {
      opener?.classList.remove("shown");
      (opener = button).classList.add("shown");
    }
    show(...button.dataset.figure.split(" "));
    panel.focus();
  });
  document.addEventListener("keydown", (event) => event.key === "Escape" && !panel.hidden && close());
})();
