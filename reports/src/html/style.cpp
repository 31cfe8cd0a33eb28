#include "html/writer.hpp"

namespace metallic::reports {

const char* const kStyleSheet = R"css(
:root { color-scheme: light; --ink: #1f2933; --faint: #5b6570; --rule: #d9dde2; --wash: #f5f6f8;
  --sans: system-ui, "Segoe UI", Helvetica, Arial, sans-serif; --label: 12rem; }
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact; }
[hidden] { display: none !important; }
body { margin: 0; color: var(--ink); background: #fff; overflow-wrap: anywhere;
  font: 17px/1.5 "STIX Two Text", Charter, Cambria, "Times New Roman", "Liberation Serif", serif; }
main { max-width: 66rem; margin: 0 auto; padding: 1.5rem 1rem 4rem; }
h1, h2, h3 { line-height: 1.2; font-weight: 600; break-after: avoid; }
h1 { font-size: 2rem; margin: .5rem 0; }
h2 { margin: 2rem 0 .6rem; padding-bottom: .3rem; border-bottom: 1px solid var(--rule); }
h3 { margin: 1.4rem 0 .5rem; }
h3 small { font-weight: 400; color: var(--faint); }
p { margin: .5rem 0; }
a { color: #1a5da6; }
code, pre { font: .78em/1.5 ui-monospace, Menlo, Consolas, monospace; }
pre { margin: 0; padding: .35rem .6rem; background: var(--wash); border-radius: 4px; white-space: pre-wrap; }
sub, sup { font-size: .72em; line-height: 0; }
.stack { display: inline-flex; flex-direction: column-reverse; vertical-align: middle; }
.stack > * { line-height: 1; }
.whole { white-space: nowrap; }
.math i { margin-right: .04em; }
mark { background: #ffe08a; font-weight: 700; border-radius: 3px; }

[data-is] { --tone: #66707a; --tint: #eef0f2; --sign: "\2013"; }
[data-is=proved], [data-is=passed] { --tone: #14784a; --tint: #e4f4ea; --sign: "\2713"; }
[data-is=tested], [data-is=new] { --tone: #2563a8; --tint: #e5effa; --sign: "t"; }
[data-is=refuted], [data-is=wrong], [data-is=crash], [data-is=timeout], [data-is=malformed],
[data-is=slow], [data-is=reversed] { --tone: #c62828; --tint: #fceae8; --sign: "\2715"; }
[data-is=unknown], [data-is=undecided], [data-is=edge],
[data-is=changed] { --tone: #935c00; --tint: #fff2d4; --sign: "?"; }
[data-is=error] { --tone: #82208a; --tint: #f7e8f8; --sign: "!"; }
.badge { padding: .05rem .4rem; border-radius: 4px; font: 600 .75rem var(--sans); white-space: nowrap;
  color: var(--tone); background: var(--tint); }
.banner { margin: .8rem 0; padding: .5rem .8rem; border-radius: 6px; font: 600 .9rem/1.4 var(--sans); }
.good { color: #0f5c39; background: #e4f4ea; }
.bad { color: #fff; background: #b71c1c; font-size: 1.15rem; }

.field { display: grid; grid-template-columns: var(--label) minmax(0, 1fr); gap: 0 .8rem; margin: .3rem 0;
  align-items: baseline; }
.field > b, th { font: 600 .78rem/1.3 var(--sans); color: var(--faint); }
article { margin: 1.4rem 0; padding: 0 1.1rem .8rem; border: 1px solid var(--rule); border-radius: 8px; }
article h3 { margin-top: 1rem; }
article > .grid { margin: .5rem 0 .5rem calc(var(--label) + .8rem); }
ol { margin: 0; padding-left: 1.4rem; }
li::marker { color: var(--faint); font-size: .85em; }
:target { outline: 2px solid #e8a200; outline-offset: 2px; scroll-margin-top: 1rem; }
figure { margin: 1rem 0; text-align: center; break-inside: avoid; }
svg { max-width: 100%; height: auto; }
figcaption { font-size: .85rem; color: var(--faint); }

.rows, .grid { margin: .8rem 0; overflow-x: auto; }
table { border-collapse: collapse; font-size: .92em; overflow-wrap: break-word; }
.rows table { width: 100%; }
th, td { padding: .25rem .9rem .25rem 0; text-align: left; vertical-align: baseline;
  border-bottom: 1px solid var(--rule); }
tr { break-inside: avoid; }
.grid :is(th, td):not(:first-child) { text-align: right; white-space: nowrap; }
.grid th .math { font: 1rem "Times New Roman", serif; color: var(--ink); }

#filter { display: flex; flex-wrap: wrap; gap: .4rem 1rem; align-items: center; margin: .7rem 0;
  font: .85rem var(--sans); }
#filter label { display: flex; gap: .3rem; align-items: center; cursor: pointer; }
#filter [type=search] { flex: 1 1 12rem; min-width: 0; padding: .35rem .5rem; font: inherit; }
#map { display: flex; flex-wrap: wrap; gap: .45rem; }
#map > * { flex: 1 1 max(9.5rem, var(--claims) * 8px); }
.source { padding: .35rem .5rem .5rem; border-left: 4px solid var(--tone); border-radius: 4px;
  background: var(--tint); line-height: 1.2; break-inside: avoid; }
.source > b { display: block; font: 600 .8rem/1.4 var(--sans); }
.source > div { display: flex; flex-wrap: wrap; gap: 2px; margin-top: .3rem; }
.cell { width: 16px; height: 16px; border-radius: 2px; color: #fff; background: var(--tone);
  font: 700 10px/16px var(--sans); text-align: center; text-decoration: none; }
.cell::before { content: var(--sign); }
.cell.round { border-radius: 50%; }
.cell.unexpected { outline: 2px solid #000; }
details { padding: .25rem 0; border-top: 1px solid var(--rule); font-size: .95em; break-inside: avoid; }
summary { cursor: pointer; }
summary code { margin: 0 .4rem; color: var(--faint); }
details > :is(.field, pre) { margin-left: 1rem; }

@media screen and (max-width: 40rem) {
  body { font-size: 16px; }
  h1 { font-size: 1.5rem; }
  article { padding: 0 .6rem .5rem; }
  article > .grid { margin-left: 0; }
  .field { display: block; }
  .rows :is(table, tbody, tr, th, td) { display: block; border: 0; overflow-wrap: anywhere; }
  .rows :is(th, td) { display: inline; padding: 0; }
  .rows :is(th, td):not(:first-child, :empty)::before { content: " | "; color: #aab2ba; }
  .rows tbody tr { padding: .4rem 0; border-top: 1px solid var(--rule); }
  .cell { width: 20px; height: 20px; line-height: 20px; }
}
@media print {
  :root { font-size: 12px; }
  body { font-size: 10.5pt; }
  main { max-width: none; padding: 0; }
  #filter input, #filter output { display: none; }
  summary { list-style: none; }
  article { padding: 0; border: 0; border-top: 1px solid var(--rule); border-radius: 0; }
  svg { max-height: 9cm; }
  .grid :is(th, td):not(:first-child) { white-space: normal; overflow-wrap: anywhere; }
}
@page { margin: 18mm; }
)css";

}  // namespace metallic::reports
