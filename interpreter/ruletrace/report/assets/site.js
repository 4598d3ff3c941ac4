// Search, the matrix's filter, the light on a provision and small comforts. Text enters a page only as text nodes.
"use strict";

const asked = new URLSearchParams(location.search);
const box = document.getElementById("q");

const folded = (text) => text.toLowerCase().replace(/[‘’]/g, "'").replace(/_/g, " ");
const wordsOf = (query) => folded(query).replace(/["“”]/g, " ").split(/\s+/).filter(Boolean);
const asCitation = (query) => query.trim().replace(/^rule\s*(?=\d)|\s+/gi, "").toLowerCase();

// 0 for the paragraph itself, 1 for one inside it, 2 for a citation that only starts alike, else -1.
function nearness(citation, typed) {
  const name = citation.toLowerCase();
  if (!typed || !name.startsWith(typed)) return -1;
  return name === typed ? 0 : "(.".includes(name[typed.length]) ? 1 : 2;
}

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function remember(values) {
  const query = new URLSearchParams([...values].filter(([, value]) => value)).toString();
  try {
    history.replaceState(null, "", query ? `?${query}` : location.pathname);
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
function match(record, typed, words) {
  const near = nearness(record.name, typed);
  if (near >= 0) return { record, rank: near, passage: record.words[0] };
  const passages = record.words.map(folded);
  if (!words.length || !words.every((word) => passages.some((passage) => passage.includes(word)))) return null;
  const tests = [
    (passage) => passage.includes(words.join(" ")),
    (passage) => words.every((word) => passage.includes(word)),
    (passage) => words.some((word) => passage.includes(word)),
  ];
  const test = tests.findIndex((each) => passages.some(each));
  const at = passages.findIndex(tests[test]);
  return { record, rank: 3 + 3 * test + Math.min(at, 2), passage: record.words[at] };
}

function setUpSearch(results) {
  const status = document.getElementById("found");
  const invitation = status.textContent;
  const search = () => {
    const query = box.value.trim();
    const words = wordsOf(query);
    const found = SEARCH_INDEX.map((record) => match(record, asCitation(query), words)).filter(Boolean);
    found.sort((a, b) => a.rank - b.rank);
    const tally = `${found.length || "No"} result${found.length === 1 ? "" : "s"} for “${query}”.`;
    status.textContent = query ? tally : invitation;
    results.replaceChildren(
      ...found.map(({ record, passage }) => {
        const link = Object.assign(element("a", record.name), { href: record.address, className: "cite" });
        const row = element("div", element("p", link, " ", element("small", record.where)), excerpt(passage, words));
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
  box.focus();
}

function setUpFilters(form) {
  const rows = [...document.querySelectorAll(".matrix tbody tr")];
  const texts = rows.map((row) => folded(row.textContent));
  const fields = form.elements;
  const filter = () => {
    const [typed, words] = [asCitation(fields.text.value), wordsOf(fields.text.value)];
    // A whole citation means that paragraph and those inside it, and not another rule that starts alike.
    const within = (row) => [0, 1].includes(nearness(row.dataset.citation, typed));
    const cited = rows.some(within);
    rows.forEach((row, at) => {
      const chosen = ["venue", "status", "basis", "version"].every((name) => ["", row.dataset[name]].includes(fields[name].value));
      row.hidden = !chosen || !(cited ? within(row) : words.every((word) => texts[at].includes(word)));
    });
    const [official, assumed] = ["official", "assumed"].map((basis) => {
      const alike = rows.filter((row) => row.dataset.basis === basis);
      return `${alike.filter((row) => !row.hidden).length} of ${alike.length}`;
    });
    document.getElementById("shown").textContent = `Showing ${official} with an official text, and ${assumed} assumed`;
  };
  for (const field of fields) field.value = asked.get(field.name) ?? "";
  form.addEventListener("input", () => {
    filter();
    remember(new FormData(form));
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  form.hidden = false;
  filter();
}

// The contents and the version switch follow the paragraph in hand: the one linked to, until it scrolls out of view.
function keepPlace() {
  const linked = document.querySelector(":target")?.closest("article");
  const inView = (article) => {
    const { top, bottom } = article.getBoundingClientRect();
    return bottom > 90 && top < innerHeight;
  };
  const articles = scrollY > 0 ? [...document.querySelectorAll("article")] : [];
  const anchor = (linked && inView(linked) ? linked : articles.find(inView))?.id;
  for (const link of document.querySelectorAll("a[data-anchors]")) {
    link.href = link.href.split("#")[0] + (anchor && link.dataset.anchors.split(" ").includes(anchor) ? `#${anchor}` : "");
  }
  const contents = document.querySelector(".contents");
  const [earlier, line] = ["[aria-current]", `[href="#${anchor}"]`].map((which) => contents.querySelector(which));
  if (!line || line === earlier) return;
  earlier?.removeAttribute("aria-current");
  line.setAttribute("aria-current", "location");
  const offset = line.offsetTop - contents.scrollTop;
  if (offset < 0 || offset > contents.clientHeight - 40) contents.scrollTop += offset - contents.clientHeight / 3;
}

// A provision's words, logic and scenarios light up together. With the pointer on none, the focus decides.
function light(target) {
  const source = target?.closest?.("[data-provisions]") ?? document.activeElement.closest("[data-provisions]");
  const keysOf = (marked) => marked.dataset.provisions.trim().split(" ");
  const keys = source ? keysOf(source) : [];
  for (const lit of document.querySelectorAll(".lit")) lit.classList.remove("lit");
  for (const marked of source?.closest("article").querySelectorAll(":not(pre)[data-provisions]") ?? []) {
    marked.classList.toggle("lit", keysOf(marked).some((key) => keys.includes(key)));
  }
}

for (const change of ["mouseover", "focusin"]) document.addEventListener(change, (event) => light(event.target));
for (const change of ["mouseout", "focusout"]) document.addEventListener(change, (event) => light(event.relatedTarget));
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && !event.ctrlKey && !event.metaKey && !event.target.matches("input, select")) {
    event.preventDefault();
    box.select();
    box.focus();
  }
});
if (document.querySelector("article")) {
  for (const change of ["load", "hashchange", "scroll"]) addEventListener(change, keepPlace);
}
if (matchMedia("(max-width: 62rem)").matches) document.querySelector(".contents details")?.removeAttribute("open");
document.querySelectorAll("#results").forEach(setUpSearch);
document.querySelectorAll("#filters").forEach(setUpFilters);
