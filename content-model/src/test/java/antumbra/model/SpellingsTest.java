package antumbra.model;

import static org.assertj.core.api.Assertions.assertThat;

import antumbra.content.PropertyValue;
import antumbra.media.MediaUrls;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpellingsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "2031-05-17T18:30:09Z",
                "2031-05-17t18:30:09z",
                "2031-05-17 18:30:09",
                "2031-05-17T20:30:09+02:00"
            })
    void aDateIsTheSameInEverySpelling(String text) {
        assertThat(Dates.parse(text).toInstant()).hasToString("2031-05-17T18:30:09Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2031-02-29T00:00:00Z", "2031-05-17T24:00:00Z", "0000-01-01T00:00:00Z", "2031-05-17T18:30:6aZ"})
    void aDateThatOnlyLooksRightIsNone(String text) {
        assertThat(Dates.parse(text)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fc1e52aa-0b3d-4f60-9a11-5d2c8e47b901", "FC1E52AA0B3D4F609A115D2C8E47B901"})
    void anIdIsTheSameInEverySpelling(String text) {
        assertThat(Ids.parse(text)).hasToString("fc1e52aa-0b3d-4f60-9a11-5d2c8e47b901");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fc1e52aa--0b3d-4f60-9a115d2c8e47b901",
                "fc1e-52aa-0b3d-4f60-9a115d2c8e47b901",
                "fc1e52aa-0b3d-4f60-9a11-5d2c8e47",
                "fc1e52aa0b3d4f609a115d2c8e47b9011234",
                "gc1e52aa0b3d4f609a115d2c8e47b901"
            })
    void anIdThatOnlyLooksRightIsNone(String text) {
        assertThat(Ids.parse(text)).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/media/a%00.jpg", "/media/%a\0.jpg"})
    void aMediaPathNeverHoldsANul(String text) {
        assertThat(MediaUrls.pathsIn(List.of(new PropertyValue("a", null, null, TextNode.valueOf(text)))))
                .singleElement()
                .asString()
                .endsWith("a .jpg");
    }
}
