/** By its English, each text of the shop. */
export const GERMAN = {
  'Loose-leaf tea': 'Loser Tee',
  'Rendered by Onca, under {server}.': 'Gerendert von Onca, unter {server}.',
  "This season's teas": 'Die Tees der Saison',
  '{count} of {all} are on the shelf today.': '{count} von {all} stehen heute im Regal.',
  'No tea matches “{query}”.': 'Kein Tee passt zu „{query}“.',
  Search: 'Suche',
  'Search by name, kind or taste': 'Nach Name, Sorte oder Geschmack suchen',
  'sold out': 'ausverkauft',
  'only {stock} left': 'nur noch {stock}',
  delicate: 'zart',
  'Picked on {date}. Brew at {celsius} °C, with 3 g to a cup.':
    'Gepflückt am {date}. Bei {celsius} °C aufgießen, mit 3 g pro Tasse.',
  Infusion: 'Aufguss',
  Time: 'Zeit',
  Reviews: 'Bewertungen',
  'Loading the reviews…': 'Die Bewertungen werden geladen …',
  'No reviews just now.': 'Gerade keine Bewertungen.',
  Order: 'Bestellen',
  'Your name': 'Ihr Name',
  'Packs of 100 g': 'Packungen zu 100 g',
  'Thank you. This shop is an example, so nothing will be sent.':
    'Danke. Dieser Laden ist ein Beispiel, daher wird nichts verschickt.',
  'Not found': 'Nicht gefunden',
  'We have no such page': 'Diese Seite gibt es nicht',
  'See what is on the shelf.': 'Sehen Sie, was im Regal steht.',
  Green: 'Grün',
  Black: 'Schwarz',
  White: 'Weiß',
  chestnut: 'Kastanie',
  'fresh grass': 'frisches Gras',
  orchid: 'Orchidee',
  butter: 'Butter',
  muscatel: 'Muskateller',
  honey: 'Honig',
  'Pan-fired spring leaves, flat and smooth, with a sweet finish.':
    'In der Pfanne geröstete Frühlingsblätter, flach und glatt, mit süßem Abgang.',
  'Tightly rolled & lightly roasted. It opens over many infusions.':
    'Fest gerollt & leicht geröstet. Er öffnet sich über viele Aufgüsse.',
  'The summer picking from the Darjeeling hills, amber and fruity.':
    'Die Sommerernte aus den Hügeln von Darjeeling, bernsteinfarben und fruchtig.',
  'Only the downy buds, dried in the sun and nothing more.':
    'Nur die flaumigen Knospen, in der Sonne getrocknet und sonst nichts.',
};
