import { markup } from '../svg/markup';

export const STYLE = markup`
@page { margin: 16mm; }
html { color-scheme: light; background: #fff; color: #1b2029; font: 15px/1.45 system-ui, sans-serif; }
body { max-width: 760px; margin: 40px auto; padding: 0 20px; overflow-wrap: anywhere; }
h1 { margin: 0; font-size: 1.8em; line-height: 1.2; }
h2 { margin: 1.6em 0 0.4em; font-size: 1.2em; break-after: avoid; }
p, ul { margin: 0.5em 0; }
h2 + p { break-after: avoid; }
.muted, figcaption { color: #586272; font-size: 0.9em; }
.finding { font-size: 1.35em; font-weight: 600; line-height: 1.3; }
hr { margin: 2em 0 0; border: 0; border-top: 1px solid #dde1e7; }
.answer { margin-top: 1.2em; padding-left: 14px; border-left: 4px solid #d55e00; }
figure { margin: 1em 0; break-inside: avoid; }
svg { display: block; width: 100%; height: auto; }
.picture svg { width: calc(100% - 4px); margin-top: 4px; border: 1px solid #dde1e7; }
b { color: #1b2029; }
table { width: 100%; margin: 0.6em 0; border-collapse: collapse; font-size: 0.9em; }
th, td { padding: 3px 8px; border-bottom: 1px solid #e4e7ec; text-align: left; vertical-align: top; }
th { border-color: #586272; overflow-wrap: normal; }
tr, pre { break-inside: avoid; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
td.short { white-space: nowrap; }
.number:first-child { width: 1%; }
pre { padding: 10px 12px; border: 1px solid #dde1e7; white-space: pre-wrap; font-size: 0.9em; }
pre span { display: inline-block; }
@media print { html { font-size: 10pt; } body { max-width: none; margin: 0; padding: 0; } }
`;
