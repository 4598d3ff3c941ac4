// Search, and the filters of the matrix and the readings. Text enters a page only as text nodes.
"use strict";

const asked = new URLSearchParams(location.search);

const folded = (text) => text.toLowerCase().replace(/[‘’]/g, "'").replace(/[\u2010-\u2015]/g, "-").replace(/_/g, " ");
const asTyped = (query) => folded(query).replace(/["“”]|[.,;:?]+(?=\s|$)/g, " ").split(/\s+/).filter(Boolean);
// A word is looked for within others, so a plural need only lose its ending.
const wordsOf = (query) => asTyped(query).map((word) => word.replace(/(?<=[a-z]{3})(ies|(?<=ss|x|ch|sh)es|(?<!s)s)$/, ""));

// As the command line reads one.
function asCitation(query) {
  const respelt = SPELLING.respellings.reduce((text, [from, to]) => text.replace(new RegExp(from, "gi"), to), query);
  const words = respelt.toLowerCase().split(/\s+/).filter(Boolean);
  while (words.length && !/^\d/.test(words[0]) && SPELLING.titles.includes(words[0].replace(/,+$/, ""))) words.shift();
  return words.join("");
}

// 0 for the paragraph itself, 1 for one inside it, 2 for a citation that only starts alike, else -1.
function nearness(citation, typed) {
  const whole = citation.toLowerCase();
  const name = "(.".includes(typed[0]) ? whole.replace(/^[^(]*?(?=\(|\.\d\d(\(|$))/, "") : whole;
  if (!typed || !name.startsWith(typed)) return -1;
  return name === typed ? 0 : "(.".includes(name[typed.length]) ? 1 : 2;
}

// The citation, or else the nearest that holds it, of which there is a paragraph.
function nearestKnown(typed) {
  const known = SEARCH_INDEX.some((record) => [0, 1].includes(nearness(record.name, typed)));
  const outer = typed.replace(/(\([a-z0-9]+\)|(?<=[a-z])\.\d+)$/, "");
  return known ? typed : outer !== typed ? nearestKnown(outer) : "";
}

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function remember(values, state = null) {
  const query = new URLSearchParams([...values].filter(([, value]) => value)).toString();
  try {
    history.replaceState(state, "", query ? `?${query}` : location.pathname);
  } catch {
    // Some browsers refuse this for a page on disk. Only the bookmark is lost.
  }
}

function excerpt(passage, words) {
  const hits = words.map((word) => folded(passage).indexOf(word)).filter((at) => at >= 0);
  const first = hits.length ? Math.min(...hits) : 0;
  const start = first > 140 ? passage.lastIndexOf(" ", first - 70) + 1 : 0;
  const text = (start ? "… " : "") + passage.slice(start, start + 280) + (passage.length > start + 280 ? " …" : "");
  const plain = folded(text);
  const line = element("p");
  for (let at = 0; at < text.length; ) {
    const next = words.map((word) => [plain.indexOf(word, at), word.length]).filter(([found]) => found >= 0);
    const [found, length] = next.sort((a, b) => a[0] - b[0] || b[1] - a[1])[0] ?? [text.length, 0];
    line.append(text.slice(at, found));
    if (length) line.append(element("mark", text.slice(found, found + length)));
    at = found + length;
  }
  return line;
}

// Citations come first, then the words as a phrase, then in one passage, then anywhere in the paragraph.
function match(record, typed, words, phrases) {
  const near = nearness(record.name, typed);
  if (near >= 0) return { record, rank: near, passage: record.words[0] };
  const passages = record.words.map(folded);
  if (!words.length || !words.every((word) => passages.some((passage) => passage.includes(word)))) return null;
  const tests = [
    (passage) => phrases.some((phrase) => passage.includes(phrase)),
    (passage) => words.every((word) => passage.includes(word)),
    (passage) => words.some((word) => passage.includes(word)),
  ];
  const test = tests.findIndex((each) => passages.some(each));
  const at = passages.findIndex(tests[test]);
  return { record, rank: 3 + 3 * test + Math.min(at, 2), passage: record.words[at] };
}

// `widened` says that no paragraph has the citation, so one that holds it was looked for.
function lookUp(query) {
  const [typed, words] = [asCitation(query), wordsOf(query)];
  const cited = nearestKnown(typed) || typed;
  const phrases = [words.join(" "), asTyped(query).join(" ")];
  const found = SEARCH_INDEX.map((record) => match(record, cited, words, phrases)).filter(Boolean);
  return { found: found.sort((a, b) => a.rank - b.rank), words, widened: cited !== typed };
}

function setUpSearch(results) {
  const [box, status] = ["q", "found"].map((id) => document.getElementById(id));
  const invitation = status.textContent;
  const search = () => {
    const query = box.value.trim();
    const { found, words, widened } = lookUp(query);
    const tally = `${found.length || "No"} result${found.length === 1 ? "" : "s"} for “${query}”.`;
    const caution = widened ? " No paragraph here has that citation. This is the nearest that would hold it." : "";
    status.textContent = query ? tally + caution : invitation;
    results.replaceChildren(
      ...found.map(({ record, passage }, at) => {
        const link = Object.assign(element("a", record.name), { href: record.address, className: "cite" });
        link.addEventListener("click", () => remember([["q", box.value]], { at }));
        const tags = record.earlier ? [Object.assign(element("b", "not in force"), { className: "tag" })] : [];
        const row = element("div", element("p", link, " ", element("small", record.where), ...tags), excerpt(passage, words));
        return Object.assign(row, { className: "hanging" });
      }),
    );
  };
  box.value = asked.get("q") ?? "";
  box.addEventListener("input", () => {
    search();
    remember([["q", box.value]]);
  });
  search();
  // Back returns to the result that was followed.
  (results.querySelectorAll("a")[history.state?.at] ?? box).focus();
}

function onFilter(form, filter) {
  const show = () => (document.getElementById("shown").textContent = filter(form.elements));
  for (const field of form.elements) field.value = asked.get(field.name) ?? "";
  form.addEventListener("input", () => {
    show();
    remember(new FormData(form));
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  form.hidden = false;
  show();
}

function filterMatrix(fields) {
  const rows = [...document.querySelectorAll(".matrix tbody tr")];
  const { found, words } = lookUp(fields.text.value);
  // A whole citation means that paragraph and those inside it, and not another rule that starts alike.
  const cited = found.filter(({ rank }) => rank < 2);
  const wanted = new Set((cited.length ? cited : found).map(({ record }) => record.row));
  rows.forEach((row, at) => {
    const chosen = ["venue", "status", "basis", "version"].every((name) => ["", ...row.dataset[name].split(" ")].includes(fields[name].value));
    const said = () => !cited.length && words.every((word) => folded(row.textContent).includes(word));
    row.hidden = !chosen || !(wanted.has(at) || said());
  });
  const [official, assumed] = ["official", "assumed"].map((basis) => {
    const alike = rows.filter((row) => row.dataset.basis === basis);
    return `${alike.filter((row) => !row.hidden).length} of ${alike.length}`;
  });
  return `Showing ${official} with an official text, and ${assumed} assumed`;
}

function filterReadings(fields) {
  const rows = [...document.querySelectorAll("main .hanging")];
  const [typed, words] = [asCitation(fields.text.value), wordsOf(fields.text.value)];
  const within = (row) => [0, 1].includes(nearness(row.querySelector(".cite").textContent, typed));
  const says = (row) => words.every((word) => folded(row.querySelector("dl").textContent + row.querySelector(".question").textContent).includes(word));
  const test = rows.some(within) ? within : says;
  let heading;
  for (const one of document.querySelectorAll("main > :is(h2, .hanging)")) {
    one.hidden = one.matches("h2") || !test(one);
    if (one.matches("h2")) heading = one;
    else heading.hidden &&= one.hidden;
  }
  return `Showing ${rows.filter(test).length} of ${rows.length}`;
}

document.querySelectorAll("#results").forEach(setUpSearch);
document.querySelectorAll("#filters").forEach((form) => onFilter(form, filterMatrix));
document.querySelectorAll("#narrow").forEach((form) => onFilter(form, filterReadings));
