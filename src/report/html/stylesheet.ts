import { ROW_LEGEND, SEVERITY_LOOKS } from '../legend.ts';

const tints = Object.entries({ ...ROW_LEGEND, ...SEVERITY_LOOKS })
  .map(([name, { colour }]) => `.is-${name} { background: #${colour} }`)
  .join('\n');

export const STYLESHEET: string = `
* { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }
[hidden] { display: none !important }
body { max-width: 72rem; margin: 0 auto; padding: 1.5rem 1rem 3rem; font: 15px/1.45 system-ui, sans-serif;
  color: #1d2730; background: #fff; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.7rem; line-height: 1.2 }
h2 { margin: 2rem 0 .6rem; font-size: 1.2rem; break-after: avoid }
h3 { margin: .8rem 0 .3rem; font-size: 1rem; break-after: avoid }
p { margin: .4rem 0 }
a { color: #0b5cad }
:focus-visible, td:target, li:target, .question:target { outline: 3px solid #0b5cad; outline-offset: -2px }
td[id], li[id] { scroll-margin: 30vh 4rem }
nav { display: flex; flex-wrap: wrap; gap: .4rem 1.3rem; padding: .6rem 0; border-block: 1px solid #d5dbe0 }
summary { padding: .35rem 0; cursor: pointer; break-after: avoid }
.quiet, dt { color: #55616c }
.verdict { margin: 1rem 0; padding: .6rem 1rem; border-left: 6px solid #2e7d46; background: #eef7f0 }
.verdict.needs-review { border-color: #b97800; background: #fff6e0 }
.verdict.rejected { border-color: #b3261e; background: #fdeeed }
.verdict strong { font-size: 1.15rem }
.figures { display: flex; flex-wrap: wrap; gap: .6rem 2.5rem; margin: 1rem 0 }
dd { margin: 0; font-size: 1.35rem; font-weight: 600 }
.question { margin: .8rem 0; padding: .1rem 1rem .7rem; border: 1px solid #d5dbe0; break-inside: avoid }
.question td:first-child { width: 55%; overflow-wrap: anywhere }
.flag { display: inline-block; padding: 0 .3em; background: #f1f3f5; user-select: all; -webkit-user-select: all }
.tag { display: inline-block; padding: 0 .5rem; border-radius: 3px; font-size: .9em; white-space: nowrap }
.legend, #filter { display: flex; flex-wrap: wrap; align-items: center; gap: .4rem .7rem; margin: .5rem 0 }
input { font: inherit; max-width: 100% }
.group { border-top: 1px solid #e3e7eb }
.group ul { margin: 0; padding: 0; list-style: none }
.group li { padding: .25rem 0 .25rem 1rem; break-inside: avoid }
.group p { margin: 0 0 .3rem }
.group > p { margin: 0 0 .7rem 1rem }
.scroll { overflow: auto }
.scroll:has(tr:nth-child(40)) { max-height: 80vh }
table { width: 100%; border-collapse: collapse; font-size: .9rem; overflow-wrap: break-word }
th, td { padding: .25rem .6rem; border-bottom: 1px solid #e3e7eb; text-align: left; vertical-align: top }
thead th { position: sticky; top: 0; background: #f1f3f5 }
tr > td:first-child { min-width: 7rem }
tbody th { font-weight: 400 }
tr { break-inside: avoid }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
.grid { font-size: .8rem }
.grid th, .grid td { padding: .15rem .4rem; border: 1px solid #cfd6dc }
.grid tbody th { width: 1%; color: #55616c; white-space: nowrap }
.grid a { color: inherit; font-weight: 600 }
.bold { font-weight: 600 }
.struck { text-decoration: line-through }
.swatch { display: inline-block; width: .8em; height: .8em; margin-right: .5em }
.treemap { position: relative; aspect-ratio: 5 / 2; margin-bottom: .7rem; break-inside: avoid }
.treemap div { position: absolute; overflow: hidden; container-type: size; box-shadow: inset 0 0 0 .5px #fff }
.treemap .frame { box-shadow: inset 0 0 0 2px #fff; pointer-events: none }
.treemap span { display: block; padding: 3px 5px; font-size: 11px; line-height: 1.2; overflow-wrap: normal }
@container (width < 56px) or (height < 32px) { .treemap span { display: none } }
.plan { display: block; width: 100%; max-height: 80vh; margin-bottom: 1rem; break-inside: avoid }
.plan path { stroke: #55616c; stroke-width: 1px; vector-effect: non-scaling-stroke; fill-rule: evenodd }
.plan text { text-anchor: middle; dominant-baseline: central; pointer-events: none }
.tree, .tree ul { margin: 0; padding-left: 1.2rem }
${tints}
@media (max-width: 40rem) {
  .treemap { aspect-ratio: 4 / 3 }
  .question { padding-inline: .4rem }
  table { font-size: .75rem }
  th, td { padding: .25rem .3rem }
}
@media print {
  body { max-width: none; padding: 0; font-size: 10pt }
  nav, #filter label { display: none }
  a { color: inherit; text-decoration: none }
  .scroll { overflow: visible; max-height: none !important }
  thead th { position: static }
  .grid { font-size: 7pt; overflow-wrap: anywhere }
  .grid th, .grid td { padding: 1px 2px }
}
`;
