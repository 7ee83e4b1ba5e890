package antumbra.delivery.website;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeadTest {
    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <p>x => $<p>x
            <html><head><title>t</title></head><body>b => <html><head>$<title>t</title></head><body>b
            <head><META Name='Robots' content=all><meta charset=utf-8></head> => <head><meta charset=utf-8>$</head>
            <head></head><p>a<meta content="a>b" name=robots>b => <head>$</head><p>ab
            <head><!-- <meta name=robots> --><script>'<meta name=robots>'</SCRIPT><meta name=robots> => <head>$<!-- <meta name=robots> --><script>'<meta name=robots>'</SCRIPT>
            <head><meta name=description content=robots> => <head>$<meta name=description content=robots>
            """)
    void addsItsTagAndTakesOutTheTemplatesOwn(String page, String expected) {
        assertThat(String.join("", new Head("none").into(page)))
                .isEqualTo(expected.replace("$", "\n<meta name=\"robots\" content=\"none\">"));
    }
}
