package antumbra.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ComposerOrderTest {
    @BuiltIn
    interface Ours extends Composer {}

    interface Alpha extends Composer {}

    @ComposeBefore(Ours.class)
    interface Early extends Composer {}

    @ComposeAfter({Omega.class, Early.class})
    interface Late extends Composer {}

    interface Omega extends Composer {}

    @Disable(Ours.class)
    interface Rebel extends Composer {}

    @ComposeAfter(Late.class)
    @ComposeBefore(Omega.class)
    interface Knot extends Composer {}

    @Test
    void builtInsComeFirstThenNamesUnlessAComposerAsksOtherwise() {
        assertThat(ComposerOrder.of(List.of(Omega.class, Late.class, Alpha.class, Ours.class, Early.class)))
                .containsExactly(Early.class, Ours.class, Alpha.class, Omega.class, Late.class);
    }

    @Test
    void aDisabledOrAbsentComposerIsPassedOver() {
        assertThat(ComposerOrder.of(List.of(Ours.class, Rebel.class, Early.class, Late.class)))
                .containsExactly(Early.class, Late.class, Rebel.class);
    }

    @Test
    void aCycleNamesItsMembersAndNoOthers() {
        assertThatThrownBy(
                        () -> ComposerOrder.of(List.of(Alpha.class, Early.class, Late.class, Omega.class, Knot.class)))
                .hasMessageContainingAll("cycle", "$Late", "$Omega", "$Knot")
                .hasMessageNotContainingAny("$Alpha", "$Early");
    }
}
