// Written by `onca types`. Edit the templates, not this file.
import type { Page } from "../site/data.js";
import type { Tea } from "../site/data.js";

type IndexData = (Page) & {
  /** What the visitor searches for. */
  query: string;
  found: Tea[];
};

type LayoutData = (Page);

type PartialsButtonData = {
  isMain?: boolean | undefined;
  /** More attributes, which win over the button's own. */
  attributes?: object | undefined;
};

type PartialsCardData = (Tea);

type PartialsHeaderData = {
  teas: Tea[];
};

type PartialsPanelData = {
  color: string;
};

type PartialsReviewsData = {
  slug: string;
  reviewsOf: Page['reviewsOf'];
};

type PartialsSearchData = {
  query: string;
};

type PartialsTableData = {
  headings: string[];
  rows: number[];
};

type TeaData = (Page) & {
  tea?: Tea | undefined;
};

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
