// Sentences as people write them, for the workload `prose`: with quotes, ampersands, accents and emoji where those fall.
const sentences = (text) => text.trim().split(/\n\s*/);

const KEYBOARD_ENGLISH = sentences(`
  I've been brewing this oolong for three weeks now, and I still can't decide whether it's worth the price.
  The shop's owner said "give it a second steep" and, annoyingly, she was right.
  We walked from the station to the harbour, which took about forty minutes with the children.
  Don't trust the map: the path on the left is shorter, but it floods after every storm.
  There was a Q&A after the talk, though most people had already left for lunch.
  My neighbour lent me a ladder, a saw and a great deal of advice that I hadn't asked for.
  If the water is too hot (> 90 degrees) the leaves turn bitter within a minute.
  Delivery was quick and the box arrived in one piece, so no complaints there.
  It isn't perfect, but it's the best one we've tried this year.
  Next time we will book earlier and stay for the whole weekend.`);

/** A phone curls the quotes, and V8 then holds the whole post as two bytes a character. */
const PHONE_ENGLISH = sentences(`
  Honestly didn’t expect much, but this place was lovely 😍
  We shared the fish & chips and a slice of lemon cake — both gone in minutes.
  The waiter called it “a small portion”, which it really wasn’t 😂
  Parking is tricky after six, so take the bus if you can.
  Five stars from me, and I’ll be back with my sister in the spring ☀️
  The café next door does a decent espresso if you're early.`);

const FRENCH = sentences(`
  J'ai commandé ce thé l'été dernier, et je n'en bois plus d'autre depuis.
  Le colis est arrivé très vite, bien emballé, avec un petit mot écrit à la main.
  C'est un peu cher, mais la qualité est là : on peut l'infuser trois fois.
  Nous sommes passés devant la boutique « Feuilles & Fleurs » sans même la voir.
  À refaire dès que les beaux jours reviennent.`);

const GERMAN = sentences(`
  Die Lieferung kam pünktlich, allerdings fehlte die Anleitung für das Sieb.
  Für den Preis hätte ich eine größere Dose erwartet, aber der Geschmack überzeugt.
  Auf der Packung steht "mild & blumig", und das trifft es ziemlich genau.
  Wir sind früh losgefahren, weil die Straße über den Pass mittags oft gesperrt wird.
  Beim nächsten Mal bestelle ich gleich zwei Stück.`);

const CHINESE = sentences(`
  这款茶第一泡有点淡，第二泡开始香气就出来了，回甘也很明显。
  周末带孩子去了湖边，人不算多，停车也方便，就是风有点大。
  老板说“水温不要太高”，我试了一下，果然不苦了👍
  物流很快，包装也结实，下次还会再买。
  如果你是第一次来，建议早上八点以前出发，避开山路上的车流。`);

const RUSSIAN = sentences(`
  Заказ пришёл на два дня раньше, чем обещали, и всё было целым.
  Чай "Горный" оказался крепче, чем я ожидала, но с молоком он хорош.
  Мы шли вдоль реки почти три часа и не встретили ни одного человека.
  В следующий раз возьму большую упаковку 🙂`);

/** One entry for each post in ten. */
export const VOICES = [
  ...Array(4).fill(KEYBOARD_ENGLISH),
  PHONE_ENGLISH,
  PHONE_ENGLISH,
  FRENCH,
  GERMAN,
  CHINESE,
  RUSSIAN,
];
