import { render } from 'preact';
import { ExplorePage } from './explore-page.tsx';
import { Panel } from './panel.tsx';
import { ReportPage } from './report-page.tsx';

const report = document.getElementById('report')?.textContent;
const exploration = document.getElementById('exploration')?.textContent;
const root = document.body.appendChild(document.createElement('div'));
if (exploration) render(<ExplorePage results={JSON.parse(exploration)} />, root);
else render(report ? <ReportPage report={JSON.parse(report)} /> : <Panel />, root);
