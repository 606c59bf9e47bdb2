import { WidgetFactory } from 'formtie';

interface WidgetSet {
  /** A style sheet in node_modules. */
  styles?: string;
  /** Loads the design system's elements, and gives a factory that uses them. */
  load(): Promise<WidgetFactory>;
}

const importAll = (modules: string[]): Promise<unknown> =>
  Promise.all(modules.map((name) => import(name)));

export const widgetSets: Record<string, WidgetSet> = {
  Native: { load: async () => new WidgetFactory() },

  'Web Awesome': {
    styles: '@awesome.me/webawesome/dist/styles/themes/default.css',
    async load() {
      const names = 'input textarea select option checkbox switch radio radio-group slider'.split(
        ' ',
      );
      await importAll(
        names.map((name) => `@awesome.me/webawesome/dist/components/${name}/${name}.js`),
      );
      const { useWebAwesome } = await import('formtie/adapters/webawesome');
      return useWebAwesome(new WidgetFactory());
    },
  },

  Material: {
    async load() {
      const files = [
        'textfield/outlined-text-field',
        'select/outlined-select',
        'select/select-option',
        ...['checkbox', 'switch', 'radio', 'slider'].map((name) => `${name}/${name}`),
      ];
      await importAll(files.map((file) => `@material/web/${file}.js`));
      const { useMaterial } = await import('formtie/adapters/material');
      return useMaterial(new WidgetFactory());
    },
  },

  Bootstrap: {
    styles: 'bootstrap/dist/css/bootstrap.min.css',
    async load() {
      const { useBootstrap } = await import('formtie/adapters/bootstrap');
      return useBootstrap(new WidgetFactory());
    },
  },
};
