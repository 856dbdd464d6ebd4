import './page.scss';
import * as progress from './progress.module.css';

document.querySelector('#spinner').className = progress.spinner;
document.querySelector('#bar').className = progress.bar;
document.querySelector('#bar').dataset.accent = progress.accentColor;
