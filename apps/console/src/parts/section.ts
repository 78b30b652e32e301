import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';

/** Something that Ctrl-K has found. */
export interface Found {
  label: string;
  description?: string;
  /** Such as `/orders/ord_1`. */
  href: string;
}

export interface Page {
  /** A `$name` in it is a parameter. */
  path: string;
  /** Puts the page in Ctrl-K, and with `isInMenu` under its section. */
  title?: string;
  isInMenu?: boolean;
  isForAdmins?: boolean;
  load(): Promise<{ default: ComponentType }>;
}

/** A thing that a merchant names. Its entry in the menu leads to the first page that the viewer may open. */
export interface Section {
  title: string;
  icon: LucideIcon;
  pages: Page[];
  /** For Ctrl-K: the few best matches. */
  find?(text: string): Promise<Found[]>;
}
