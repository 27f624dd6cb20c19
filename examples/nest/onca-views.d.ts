// Written by `onca types`. Edit the templates, not this file.
import type { Page } from "../site/data.js";
import type { Tea } from "../site/data.js";

declare global {
  namespace Onca {
    interface Locals {}
  }
}

type Local<Name> = Name extends keyof Onca.Locals ? Onca.Locals[Name] : unknown;

type IndexData = ((Page) & {
  /** What the visitor searches for. */
  query: string;
  found: Tea[];
}) & { csrf?: Local<'csrf'>; locale?: Local<'locale'>; t?: Local<'t'> };

type LayoutData = ((Page)) & { csrf?: Local<'csrf'>; locale?: Local<'locale'>; t?: Local<'t'> };

type PartialsButtonData = ({
  isMain?: boolean | undefined;
  /** More attributes, which win over the button's own. */
  attributes?: object | undefined;
}) & { csrf?: Local<'csrf'>; locale?: Local<'locale'>; t?: Local<'t'> };

type PartialsCardData = ((Tea)) & { csrf?: Local<'csrf'>; locale?: Local<'locale'>; t?: Local<'t'> };

type PartialsFieldData = ({
  name: string;
  /** In English. */
  label: string;
  /** More attributes, which win over the field's own. */
  attributes?: object | undefined;
}) & { csrf?: Local<'csrf'>; locale?: Local<'locale'>; t?: Local<'t'> };

type PartialsFormData = ({
  action: string;
}) & { csrf?: Local<'csrf'>; locale?: Local<'locale'>; t?: Local<'t'> };

type PartialsHeaderData = ({
  teas: Tea[];
}) & { csrf?: Local<'csrf'>; locale?: Local<'locale'>; t?: Local<'t'> };

type PartialsPanelData = ({
  color: string;
}) & { csrf?: Local<'csrf'>; locale?: Local<'locale'>; t?: Local<'t'> };

type PartialsReviewsData = ({
  slug: string;
  reviewsOf: Page['reviewsOf'];
}) & { csrf?: Local<'csrf'>; locale?: Local<'locale'>; t?: Local<'t'> };

type PartialsSearchData = ({
  query: string;
}) & { csrf?: Local<'csrf'>; locale?: Local<'locale'>; t?: Local<'t'> };

type PartialsTableData = ({
  headings: string[];
  rows: number[];
}) & { csrf?: Local<'csrf'>; locale?: Local<'locale'>; t?: Local<'t'> };

type TeaData = ((Page) & {
  tea?: Tea | undefined;
  isOrdered: boolean;
}) & { csrf?: Local<'csrf'>; locale?: Local<'locale'>; t?: Local<'t'> };

declare global {
  namespace Onca {
    interface Views {
      index: IndexData;
      "index#content": IndexData;
      "index#cards": IndexData;
      "index#title": IndexData;
      layout: LayoutData;
      "layout#title": LayoutData;
      "layout#content": LayoutData;
      "partials/button": PartialsButtonData;
      "partials/button#content": PartialsButtonData;
      "partials/card": PartialsCardData;
      "partials/field": PartialsFieldData;
      "partials/form": PartialsFormData;
      "partials/form#content": PartialsFormData;
      "partials/header": PartialsHeaderData;
      "partials/panel": PartialsPanelData;
      "partials/panel#content": PartialsPanelData;
      "partials/panel#footer": PartialsPanelData;
      "partials/reviews": PartialsReviewsData;
      "partials/search": PartialsSearchData;
      "partials/style": object;
      "partials/table": PartialsTableData;
      "partials/table#row": PartialsTableData;
      tea: TeaData;
      "tea#title": TeaData;
      "tea#content": TeaData;
    }
  }
}

export {};
