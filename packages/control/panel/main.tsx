import { render } from 'preact';
import { Panel } from './panel.tsx';
import { ReportPage } from './report-page.tsx';

const report = document.getElementById('report')?.textContent;
const root = document.body.appendChild(document.createElement('div'));
render(report ? <ReportPage report={JSON.parse(report)} /> : <Panel />, root);
