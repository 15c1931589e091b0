import { createRoot } from 'react-dom/client';
import { App } from './app.tsx';
import { workbench } from './state/hooks.ts';
import './styles/base.css';
import './styles/frame.css';
import './styles/sheet.css';
import './styles/panels.css';

workbench.start();
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
