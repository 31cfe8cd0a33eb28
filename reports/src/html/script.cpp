#include "html/writer.hpp"

namespace metallic::reports {

const char* const kFilterScript = R"js(
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const filter = document.getElementById("filter");
const claims = all("details").map(claim => ({
  id: claim.dataset.claims,
  verdict: claim.dataset.verdict,
  text: (claim.parentNode.firstChild.textContent + " " + claim.firstChild.textContent).toLowerCase(),
}));

function applyFilter() {
  const verdicts = all(":checked", filter).map(box => box.value);
  const words = filter.querySelector("[type=search]").value.toLowerCase().split(" ");
  const matches = claim => verdicts.includes(claim.verdict) && words.every(word => claim.text.includes(word));
  const shown = new Set(claims.filter(matches).map(claim => claim.id));
  for (const part of all("[data-claims]")) {
    part.hidden = ![part.dataset.claims, ...part.dataset.claims.split(" ")].some(id => shown.has(id));
  }
  for (const group of all(".group")) group.hidden = !group.querySelector("[data-claims]:not([hidden])");
  for (const link of all("td > a")) link.closest("tr").hidden = document.querySelector(link.hash).hidden;
  filter.querySelector("output").value = `${shown.size} of ${claims.length} claims`;
}

function unfoldTarget() {
  const target = document.querySelector("details:target");
  if (target) target.open = true;
}

filter.hidden = false;
filter.addEventListener("input", applyFilter);
addEventListener("hashchange", unfoldTarget);
addEventListener("load", unfoldTarget);
applyFilter();
)js";

}  // namespace metallic::reports
