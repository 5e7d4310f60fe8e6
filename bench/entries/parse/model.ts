export type Line =
  | { tag: "Product"; sku: string; quantity: number; price: number }
  | { tag: "Discount"; code: string; percent: number }
  | { tag: "Shipping"; carrier: string; price: number; insured: boolean };

/** @derive Parse */
export interface Order {
  id: number;
  status: "open" | "paid" | "sent";
  customer: { name: string; email: string };
  lines: Line[];
  note?: string;
}

/** @derive Parse */
export interface Comment {
  id: number;
  text: string;
  replies: Comment[];
}
