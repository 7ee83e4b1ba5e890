package antumbra.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import antumbra.model.Rejection;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateSetTest {
    private static String render(String text) {
        Map<String, String> texts =
                Map.of("page", text, "Layout", "<main>{#insert}{/insert}</main>{#insert foot}none{/insert}");
        List<Object> pages = List.of(
                Map.of("name", "Öl", "rank", 10, "on", true), Map.of("name", "Ale", "rank", 9, "tags", List.of("x")));
        return new Rendering(new TemplateSet(texts), Locale.forLanguageTag("sv-SE"))
                .render(
                        "page",
                        Map.of(
                                "evil",
                                "</script>\"'&",
                                "pages",
                                pages,
                                "day",
                                OffsetDateTime.parse("2031-05-17T23:30:00Z"),
                                "big",
                                "x".repeat(100_000),
                                "broken",
                                (TemplateObject) (name, arguments) -> {
                                    throw new IllegalStateException("the disk is gone");
                                },
                                "file",
                                Path.of("secret")));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {evil} => &lt;/script&gt;&quot;&#39;&amp;
            {evil.raw} => </script>"'&
            {evil.json} => "\\u003c/script\\u003e\\"\\u0027\\u0026"
            {evil.urlEncoded} => %3C%2Fscript%3E%22%27%26
            {#for x in evil}{x}{/for} => &lt;/script&gt;&quot;&#39;&amp;
            {#include layout}a{#foot}b{/foot}{/include} => <main>a</main>b
            [{nothing.at.all}{pages.get(7).name}]{nothing ?: 'else'} => []else
            {#for p in pages.sortBy('rank')}{p_count}{p.name}{#if p_hasNext},{/if}{/for} => 1Ale,2Öl
            {#if nothing.price.or(0) > 100}dear{#else}cheap{/if} => cheap
            {pages.sortBy('name').reversed.first.name} => Öl
            {pages.where('on').size}{pages.where('tags', 'x').first.name}{pages.without('on').take(9).size} => 1Ale1
            {#for p in nothing}x{#else}empty{/for} => empty
            {#each pages}{it.name.upper}{/each} => ÖLALE
            {day} / {day.in('Europe/Stockholm').format('d MMM HH:mm')} => 17 maj 2031 / 18 maj 01:30
            {#let word='one two three'}{word.truncate(9)} {word + '!'}{/let} => one two… one two three!
            [{evil.class}{evil.getClass().name}{evil.bytes}{file}{file.toFile}{day.getClass()}{pages.clear()}] => []
            """)
    void writes(String template, String expected) {
        TemplateSet.check("text", template);
        assertThat(render(template)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            {#for i in 2000000000}{/for} => at most 100000
            {#for i in 9999}{#for j in 9999}{nothing}{/for}{/for} => A page can take at most
            {#for i in 99999}{#for j in 99999}{/for}{/for} => at most 3 s
            {#include page /}{#include page /} => nested
            {#for i in 340}{big}{/for} => at most 32 MB
            {#for i in 200}{big}{/for}{#for i in 200}{big}{/for} => at most 32 MB
            {#include page big=(big + big) /} => at most 64 MB
            {#let a=big}{#include page item=a /}{/let} => nested
            {#let a=1}{#for i in 99999}{#let b=2}{#for j in 99}{b}{/for}{/let}{/for}{/let} => A page can take at most
            {#let a=1}{pages.take('many')}{/let} => take needs a whole number
            {#let a=1}{#include gone /}{/let} => gone
            {#let a=1}{broken.name}{/let} => the disk is gone
            {#include gone /} => gone
            {pages.take('many')} => take needs a whole number
            {day.format('bb')} => format:
            """)
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void stops(String template, String reason) {
        assertThatThrownBy(() -> render(template))
                .isInstanceOf(TemplateFailure.class)
                .hasMessageContaining(reason);
    }

    @Test
    void nestedLoopsDoNotCountTheirOutputTwice() {
        assertThat(render("{#for i in 30}{#for j in 2}{#for k in 5}{big}{/for}{/for}{/for}"))
                .hasSize(30_000_000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{#nonsense /}",
                "{/if}",
                "{#if}{/if}",
                "{#eval evil /}",
                "{config:property('a')}",
                "{inject:bean}",
                "{evil.or(cdi:bean)}",
                "a{color:red}",
                "{a.b(}",
                "{a[}",
                "{#if a ==}{/if}",
                "{#for}",
                "{#include /}"
            })
    void refusesWithTheLine(String bad) {
        assertThatThrownBy(() -> TemplateSet.check("text", "<p>\r\n{evil}\r\n" + bad))
                .isInstanceOf(Rejection.class)
                .hasMessageContaining("line 3: ");
    }

    @Test
    void timeInWhichTheThreadDoesNotRunIsNotCounted() {
        WorkClock clock = new WorkClock();
        long began = System.nanoTime();
        while (System.nanoTime() - began < 1_200_000_000L) {
            LockSupport.parkNanos(50_000_000);
            assertThat(clock.seconds()).isZero();
        }
    }
}
