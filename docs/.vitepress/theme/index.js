import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent } from 'vue';
import './style.css';

export default {
  extends: DefaultTheme,
  // Late, so that the other pages do not load the engine.
  enhanceApp: ({ app }) =>
    app.component(
      'Playground',
      defineAsyncComponent(() => import('./playground.js')),
    ),
};
