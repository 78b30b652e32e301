export const ROLES = [
  { value: 'STAFF', label: 'Staff' },
  { value: 'ADMIN', label: 'Admin' },
];

export const ABOUT_ROLES =
  "Staff run the catalog and the orders. Admins also manage the shop's details, staff, API keys and webhooks, and erase customers.";

export const roleName = (role: string | null): string =>
  ROLES.find(({ value }) => value === role)?.label ?? 'Customer';
