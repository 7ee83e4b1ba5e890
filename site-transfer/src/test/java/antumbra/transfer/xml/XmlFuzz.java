package antumbra.transfer.xml;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import antumbra.model.Rejection;
import antumbra.model.Texts;
import java.util.List;

/** XML in any encoding: a refusal names the file, and what is read is text that can be stored. */
public final class XmlFuzz {
    public static final int LONGEST = 256 << 10;
    public static final int MOST_MILLIS = 1000;

    private XmlFuzz() {}

    public static List<byte[]> seeds() {
        String xml =
                "<?xml version='1.0' encoding='windows-1252'?><A b='&amp;&#x41;'><!-- c --><?p i?><x:C> <![CDATA[é]]> </x:C>t</A>";
        return List.of(
                xml.getBytes(UTF_8),
                xml.getBytes(UTF_16),
                xml.replace("1.0", "1.1").getBytes(UTF_8),
                "<!DOCTYPE A [<!ENTITY e 'x'>]><A>&e;</A>".getBytes(UTF_8));
    }

    public static void check(byte[] input) {
        XmlElement root;
        try {
            root = Xml.parse("a.config", input);
        } catch (Rejection refused) {
            assertThat(refused.field()).isEqualTo("a.config");
            return;
        }
        check(root, 1);
    }

    private static void check(XmlElement element, int depth) {
        assertThat(depth).isLessThanOrEqualTo(32);
        Texts.check(element.name(), element.content());
        element.attributes().forEach(Texts::check);
        element.children().forEach(child -> check(child, depth + 1));
    }
}
