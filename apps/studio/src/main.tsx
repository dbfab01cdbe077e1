/// <reference types="vite/client" />
import { render } from 'preact';
import { App } from './app';
import './styles/base.css';
import './styles/controls.css';
import './styles/layout.css';
import './styles/results.css';
import './styles/tables.css';

render(<App />, document.getElementById('studio') as HTMLElement);
