import { useData } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { defineAsyncComponent, onMounted, watchPostEffect } from 'vue';
import { languageOf } from '../language.js';
import './style.css';

export default {
  extends: DefaultTheme,
  // Late, so that the other pages do not load the engine.
  enhanceApp: ({ app }) =>
    app.component(
      'Playground',
      defineAsyncComponent(() => import('./playground.js')),
    ),
  setup() {
    const { page } = useData();
    onMounted(() => watchPostEffect(() => (document.documentElement.lang = languageOf(page.value.relativePath))));
  },
};
