import { render } from 'preact';
import { ExperimentPage } from './experiment-page.tsx';
import { ExplorePage } from './explore-page.tsx';
import { Panel } from './panel.tsx';
import { ReportPage } from './report-page.tsx';

const report = document.getElementById('report')?.textContent;
const exploration = document.getElementById('exploration')?.textContent;
const experiment = document.getElementById('experiment')?.textContent;
const root = document.body.appendChild(document.createElement('div'));
if (exploration) render(<ExplorePage results={JSON.parse(exploration)} />, root);
else if (experiment) render(<ExperimentPage results={JSON.parse(experiment)} />, root);
else render(report ? <ReportPage report={JSON.parse(report)} /> : <Panel />, root);
