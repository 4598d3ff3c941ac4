// The reader's place on a page, the light on a provision and small comforts.
"use strict";

// Tab scrolls the page on its way to the version switch. That is not the reader moving on.
let tabbing = false;

// The contents and the version switch follow the paragraph in hand: the one linked to, until it scrolls out of view.
function keepPlace() {
  if (tabbing) return;
  const linked = document.querySelector(":target")?.closest("article");
  const inView = (article) => {
    const { top, bottom } = article.getBoundingClientRect();
    return bottom > 90 && top < innerHeight;
  };
  const articles = scrollY > 0 ? [...document.querySelectorAll("article")] : [];
  const absent = document.querySelector(".absent:target");
  const place = [absent, linked, ...articles].find((one) => one && inView(one));
  for (const [at, link] of document.querySelectorAll(".versions[aria-label=Version] a").entries()) {
    const page = (link.dataset.page ??= link.href);
    const way = place?.querySelector(`[data-version="${at}"]`);
    link.href = link.hasAttribute("aria-current") && place ? `${page}#${place.id}` : (way?.href ?? page);
  }
  const contents = document.querySelector(".contents");
  const [earlier, line] = ["[aria-current]", `[href="#${place?.id}"]`].map((which) => contents.querySelector(which));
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
  tabbing = ["Tab", "Shift"].includes(event.key);
  const box = document.getElementById("q");
  if (event.key === "/" && !event.ctrlKey && !event.metaKey && !event.target.matches("input, select")) {
    event.preventDefault();
    box.select();
    box.focus();
  }
});
for (const change of ["wheel", "touchmove", "pointerdown"]) addEventListener(change, () => (tabbing = false), { passive: true });
// Paper has nothing to click on.
addEventListener("beforeprint", () => document.querySelectorAll("main details").forEach((one) => (one.open = true)));
if (document.querySelector("article, .absent")) {
  for (const change of ["load", "hashchange", "scroll"]) addEventListener(change, keepPlace);
}
if (matchMedia("(max-width: 62rem)").matches) document.querySelector(".contents details")?.removeAttribute("open");
