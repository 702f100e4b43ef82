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
  const amount = (value, unit) => (typeof value === "number" ? `${number(value)}\u00a0${unit}` : value);

  // `sections` is false where the tree is a general one, whose sections are not those of the category's chapter.
  function cited(section, ours, sections) {
    const basis = [sections && `${data.words.section} ${section}`, ours && data.words.ours].filter(Boolean);
    return basis.length ? ` (${basis.join("; ")})` : "";
  }

  function make(tag, content, properties = {}) {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...[content].flat().filter(Boolean));
    return element;
  }

  const line = (label, text) => text && make("p", [make("b", `${data.words[label]} `), text]);
  const tierOf = (tier) => (/^T\d/.test(tier) ? `${data.words.tier} ${tier.replaceAll("T", "")}` : tier);

  function route(place, title, open, sections) {
    const [steps, leaf] = shared(place);
    const [outcome, section, ours] = shared(leaf);
    const items = steps.map(shared).map(([asked, answer, evidence]) => {
      const [question, ...basis] = shared(asked);
      const why = shared(evidence);
      return make("li", [`${question} `, make("b", data.words[answer]), cited(...basis, sections), why && make("small", why)]);
    });
    const end = make("p", ["→ ", make("b", outcome), cited(section, ours, sections)]);
    return make("details", [make("summary", data.words[title]), make("ol", items), end], { open });
  }

  function factor(place) {
    const [pollutant, value, unit, interval, source, notes] = shared(place);
    const bounds = interval === "–" ? "" : ` (${data.words.interval} ${interval})`;
    return make("p", [`${pollutant}: ${value} ${unit}${bounds}`, ...[source, ...notes].map((text) => make("small", text))]);
  }

  function part(source, place, recipe, unit, sections) {
    const [name, count, quantity, scale, rows, more, derivation, , sums] = source;
    const [, tier, coefficient, rate, working, factors, remarks, way, factorWay] = recipe;
    const [times, activityUnit] = shared(scale);
    const [value, activity, mean, report] = sums[place] ?? [quantity * coefficient, quantity];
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
        way !== null && route(way, "route", open, sections),
        factorWay && route(factorWay, "factor-route", false, sections),
      ]);
    return { size: valued ? Math.abs(value) : -1, build };
  }

  function ofReported(year, column, cells, unit) {
    const [sheet, letters, keysFrom] = data.sheets[year];
    const letter = shared(letters)[column];
    const check = cells.checks?.[column];
    return [
      make("p", data.words.reported),
      line("file", data.file),
      line("sheet", sheet),
      line("cell", letter && cells.row && `${letter}${cells.row}`),
      line("keys-from", keysFrom && String(keysFrom)),
      line("declared", shared(cells.reported)[column]),
      line("check", check !== undefined && amount(check, unit)),
    ];
  }

  function ofCategory(category, year, column, unit) {
    const cells = category.years[year];
    const host = line("host", cells.hosts?.[column]);
    if (cells.values[column] === "–") return [];
    if (cells.summed?.[column]) return [make("p", data.words.summed)];
    if (shared(cells.reported)[column] !== null) return host ? [host] : ofReported(year, column, cells, unit);
    const [tier, status, omits] = shared(shared(cells.marks)[column]);
    const parts = cells.sources.flatMap((source) =>
      shared(source[7])
        .map(shared)
        .flatMap((recipe, place) => (recipe[0] === column ? [part(source, place, recipe, unit, category.sections)] : [])),
    );
    return [
      tier && make("p", `${tierOf(tier)}, ${data.words[status]}`),
      line("omits", omits.join(", ")),
      category.closed && make("p", data.words.closed),
      host,
      ...parts.sort((first, second) => second.size - first.size).map((source, place) => source.build(place === 0)),
    ];
  }

  // The parts of a sum, the largest first. A compliance total has the national total and its own terms.
  function ofSum(sum, year, column, pollutant, unit) {
    const { values, terms } = sum.years[year];
    const cells = terms
      ? [["total", data.sums.total.years[year]?.values[column]], ...(terms[column] ?? [])]
      : sum.codes.map((code) => [code, data.categories[code].years[year]?.values[column] ?? "–"]);
    const numbers = cells.filter(([, value]) => typeof value === "number");
    if (!terms) numbers.sort((first, second) => second[1] - first[1]);
    const row = (...texts) => make("tr", texts.map((text, place) => make("td", text, { className: place === 2 ? "n" : "" })));
    const rows = numbers.map(([code, value]) => {
      const button = make("button", amount(value, unit));
      button.dataset.figure = `${code} ${year} ${pollutant}`;
      return row(/^\d/.test(code) ? code : "", (data.categories[code] ?? data.sums[code]).name, button);
    });
    // A workbook's typed total may hold more than its rows, such as confidential emissions.
    const beyond = values[column] - numbers.reduce((total, [, value]) => total + value, 0);
    if (Math.abs(beyond) > 1e-5 * Math.abs(values[column])) rows.push(row("", data.words.beyond, amount(beyond, unit)));
    const keys = {};
    for (const [code, value] of cells) if (typeof value === "string" && value !== "–") (keys[value] ??= []).push(code);
    const keyed = Object.entries(keys).map(([key, codes]) => make("p", [make("b", `${key}: `), codes.join(", ")]));
    return [make("table", rows), keyed.length && make("details", [make("summary", data.words.keys), ...keyed])];
  }

  function show(code, year, pollutant) {
    const column = data.pollutants.findIndex(([id]) => id === pollutant);
    const [, name, unit] = data.pollutants[column];
    const category = data.categories[code];
    const subject = category ?? data.sums[code];
    const value = subject.years[year].values[column];
    const rest = category ? ofCategory(category, year, column, unit) : ofSum(subject, year, column, pollutant, unit);
    const options = Object.keys(subject.years).map((other) => make("option", other, { selected: other === year }));
    const choice = make("select", options, {
      ariaLabel: data.words.year,
      onchange: () => {
        show(code, choice.value, pollutant);
        panel.querySelector("select").focus();
      },
    });
    panel.replaceChildren(
      make("button", "×", { className: "close", ariaLabel: data.words.close, onclick: close }),
      make("h2", /^\d/.test(code) ? `${subject.name} (${code})` : subject.name),
      make("p", [`${name}, `, choice]),
      make("p", amount(value, unit), { className: "result" }),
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

  // Marks the entry of the contents whose section is being read, and keeps it in view.
  const links = new Map([...document.querySelectorAll(".sidebar a")].map((link) => [link.getAttribute("href").slice(1), link]));
  const headings = [...links.keys()].map((id) => document.getElementById(id)).filter(Boolean);
  let current;
  addEventListener("scroll", () => {
    const link = links.get(headings.findLast((heading) => heading.getBoundingClientRect().top < innerHeight / 4)?.id);
    if (link === current) return;
    current?.classList.remove("current");
    (current = link)?.classList.add("current");
    const sidebar = link?.closest(".sidebar");
    if (sidebar) sidebar.scrollTop = link.offsetTop - sidebar.clientHeight / 2;
  }, { passive: true });
})();
