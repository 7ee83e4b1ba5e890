package antumbra.composition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class CompositionTest {
    interface Step {}

    static class A implements Step {}

    static class B implements Step {}

    @Weight(10)
    static class Light implements Step {}

    @Weight(500)
    static class Heavy implements Step {}

    private final Composition composition = new Composition();

    @Test
    void anOrderedCollectionHoldsEachTypeOnceWhereItWasLastPut() {
        OrderedBuilder<Step> steps =
                composition.ordered(Step.class).append(A.class).append(B.class);

        assertThat(steps.insert(0, Heavy.class).types()).isEqualTo(List.of(Heavy.class, A.class, B.class));
        assertThat(steps.insertBefore(B.class, Light.class).types())
                .isEqualTo(List.of(Heavy.class, A.class, Light.class, B.class));
        assertThat(steps.insertAfter(Light.class, Heavy.class).types())
                .isEqualTo(List.of(A.class, Light.class, Heavy.class, B.class));
        assertThat(steps.append(A.class).remove(Light.class).remove(Light.class).types())
                .isEqualTo(List.of(Heavy.class, B.class, A.class));
        assertThat(steps.replace(Heavy.class, A.class).types()).isEqualTo(List.of(A.class, B.class));
        assertThat(steps.clear().types()).isEmpty();
    }

    @Test
    void aWeightedCollectionGoesByWeightThenByArrival() {
        WeightedBuilder<Step> steps = composition
                .weighted(Step.class)
                .add(Heavy.class)
                .add(B.class)
                .add(A.class)
                .add(Light.class)
                .add(B.class);

        assertThat(steps.types()).isEqualTo(List.of(Light.class, B.class, A.class, Heavy.class));
        assertThat(steps.add(Heavy.class, 1).types()).startsWith(Heavy.class);
        assertThat(steps.replace(Heavy.class, A.class).types()).isEqualTo(List.of(A.class, Light.class, B.class));
    }

    @Test
    void anImpossibleEditNamesItsCause() {
        OrderedBuilder<Step> steps = composition.ordered(Step.class).append(A.class);

        assertThatThrownBy(() -> steps.insertAfter(B.class, A.class))
                .hasMessageContaining("does not hold " + B.class.getName());
        assertThatThrownBy(() -> steps.insert(2, B.class)).hasMessageContaining("no index 2");
        assertThatThrownBy(() -> composition.unordered(Step.class)).hasMessageContaining("is ordered, not unordered");
    }

    @Test
    void nothingChangesOnceFrozen() {
        UnorderedBuilder<Step> steps =
                composition.unordered(Step.class).add(A.class).add(A.class);
        composition.freeze();

        assertThatThrownBy(() -> steps.add(B.class)).hasMessageContaining("frozen");
        assertThatThrownBy(() -> composition.unordered(Runnable.class)).hasMessageContaining("frozen");
        assertThat(steps.types()).isEqualTo(List.of(A.class));
    }

    @Test
    void aTypeIsFoundByItsSimpleName() {
        OrderedBuilder<Step> steps = composition.ordered(Step.class).append(A.class);

        assertThat(steps.named("A")).isEqualTo(A.class);
        assertThatThrownBy(() -> steps.named("B"))
                .hasMessageContaining("0 types called B")
                .hasMessageContaining(A.class.getName());
    }
}
