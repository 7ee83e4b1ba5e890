package antumbra.upgrading;

import static antumbra.test.Http.json;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DifferencesTest {
    @Test
    void aLaterVersionMayAddMembers() {
        assertThat(between("{'items':[{'a':1}]}", "{'total':1,'items':[{'b':2,'a':1}]}"))
                .isEmpty();
    }

    @Test
    void namesEachMemberThatChangedOrWent() {
        assertThat(between("{'items':[{'a':1,'b':null}],'c':{}}", "{'items':[{'a':2}],'c':null}"))
                .containsExactly(
                        "/items/0/a was 1, and is 2", "/items/0/b was null, and is gone", "/c was {}, and is null");
    }

    @Test
    void aListKeepsItsItemsAndTheirOrder() {
        assertThat(between("[1,2]", "[1]")).hasSize(1);
        assertThat(between("[1,2]", "[1,2,3]")).hasSize(1);
        assertThat(between("[1,2]", "[2,1]")).hasSize(2);
    }

    @Test
    void aRenewedMemberMayChangeButNotGo() {
        assertThat(between("{'renewed':1}", "{'renewed':2}")).isEmpty();
        assertThat(between("{'renewed':1}", "{'renewed':null}")).hasSize(1);
        assertThat(between("{'renewed':1}", "{}")).hasSize(1);
    }

    private static List<String> between(String recorded, String today) {
        return new Differences(Set.of("renewed")).between(json(recorded), json(today));
    }
}
