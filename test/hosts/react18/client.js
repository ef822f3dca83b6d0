import { hydrateRoot } from 'react-dom/client';
import { app } from './app.js';
import { throwOnEnd } from './throwing.js';

hydrateRoot(document.getElementById('root'), app);
Object.assign(window, { throwOnEnd });
