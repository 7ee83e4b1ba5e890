package antumbra.transfer.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.model.Rejection;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class XmlTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, utf-8, true",
        "UTF-8, utf-16, false",
        "UTF-16LE, utf-8, true",
        "UTF-16BE, utf-16, true",
        "UTF-16LE, utf-16, false",
        "UTF-32LE, utf-32, true",
        "windows-1252, Windows-1252, false"
    })
    void readsTheSameTextHoweverItWasSaved(String actual, String declared, boolean marked) {
        String xml = (marked ? "\uFEFF" : "") + "<?xml version='1.0' encoding='" + declared
                + "'?>\r\n<A>\r\n  <![CDATA[ café\r\n€5]]>\r\n</A>";
        assertThat(Xml.parse("a.config", xml.getBytes(Charset.forName(actual))).content())
                .isEqualTo(" café\n€5");
    }

    @Test
    void doesNotGuessACodePage() {
        assertThatThrownBy(() -> Xml.parse("a.config", "<A>\ncafé</A>".getBytes(ISO_8859_1)))
                .hasMessageStartingWith("a.config: line 2 is not valid UTF-8");
    }

    @Test
    void refusesADoctype(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        assertRefused("<!DOCTYPE A [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><A>&e;</A>", "DOCTYPE is not allowed");
        assertRefused("<!DOCTYPE A SYSTEM '" + other.toUri() + "'><A/>", "DOCTYPE is not allowed");
    }

    @Test
    void boundsNestingAndSize() {
        assertRefused("<A>".repeat(33) + "</A>".repeat(33), "limit of 32");
        assertRefused("<A>" + "<B/>".repeat(200_000) + "</A>", "limit of 200000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<A>", "<A>\0</A>", "<A>&#xD800;</A>", "<A/><A/>"})
    void refusesMalformedXml(String xml) {
        assertRefused(xml, "not well-formed");
    }

    private static void assertRefused(String xml, String reason) {
        assertThatThrownBy(() -> Xml.parse("a.config", xml.getBytes(UTF_8)))
                .isInstanceOf(Rejection.class)
                .hasMessageStartingWith("a.config: ")
                .hasMessageContaining(reason);
    }
}
