/** How a form's fields are arranged. */
export type Layout = readonly string[];
