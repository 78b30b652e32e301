const GIVEN_NAMES =
  'Amina Ben Carmen Dev Elif Farid Greta Hugo Imani Jonas Keiko Luca Maya Noor Oscar Priya Rosa Samir Tess Yusuf Zoë'.split(
    ' ',
  );
const FAMILY_NAMES =
  'Haddad Okafor Lindqvist Moreau Tanaka Alvarez Novak Mensah Fischer Costa Rahman Walsh Kaya Petrov Nguyen Dubois Sato'.split(
    ' ',
  );
const STREETS = ['Sample Street', 'Example Avenue', 'Fable Road', 'Fiction Lane', 'Mirage Way'];

const PLACES = [
  { city: 'San Francisco', region: 'CA', postalCode: '94110', country: 'US' },
  { city: 'Portland', region: 'OR', postalCode: '97205', country: 'US' },
  { city: 'Berlin', postalCode: '10115', country: 'DE' },
  { city: 'Austin', region: 'TX', postalCode: '78701', country: 'US' },
  { city: 'Brooklyn', region: 'NY', postalCode: '11201', country: 'US' },
  { city: 'San Diego', region: 'CA', postalCode: '92101', country: 'US' },
  { city: 'Chicago', region: 'IL', postalCode: '60607', country: 'US' },
  { city: 'Lisboa', postalCode: '1100-148', country: 'PT' },
];

const nth = <Item>(items: Item[], index: number) => items[index % items.length] as Item;

/** Nobody can be reached: the domain cannot exist, and the phone numbers are of a range kept for fiction. */
export const DEMO_BUYERS = Array.from({ length: 150 }, (_, index) => {
  const name = `${nth(GIVEN_NAMES, index)} ${nth(FAMILY_NAMES, index)}`;
  const place = nth(PLACES, index);
  const isAmerican = place.country === 'US';
  return {
    email: `${name.toLowerCase().replace(' ', '.').replace('ë', 'e')}@made-up.invalid`,
    paysInEuros: !isAmerican,
    address: {
      name,
      line1: `${1 + ((index * 37) % 240)} ${nth(STREETS, index)}`,
      ...place,
      phone: isAmerican
        ? `+1 ${index < 100 ? 415 : 503} 555 ${String(100 + (index % 100)).padStart(4, '0')}`
        : undefined,
    },
  };
});

export type DemoBuyer = (typeof DEMO_BUYERS)[number];
