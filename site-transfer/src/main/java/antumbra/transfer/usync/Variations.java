package antumbra.transfer.usync;

import antumbra.transfer.xml.XmlElement;
import java.util.Locale;

/** What a type or a property varies by. */
record Variations(boolean culture, boolean segment) {
    static Variations of(Item item, XmlElement owner) {
        String text = owner.child("Variations").text();
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "", "nothing", "0" -> new Variations(false, false);
            case "culture", "1" -> new Variations(true, false);
            case "segment", "2" -> new Variations(false, true);
            case "cultureandsegment", "3" -> new Variations(true, true);
            default -> {
                item.expected("Variations", "Nothing, Culture, Segment or CultureAndSegment", text);
                yield new Variations(false, false);
            }
        };
    }
}
