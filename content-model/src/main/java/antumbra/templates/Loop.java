package antumbra.templates;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.Expression;
import io.quarkus.qute.LoopSectionHelper;
import io.quarkus.qute.ResultNode;
import io.quarkus.qute.Results;
import io.quarkus.qute.Scope;
import io.quarkus.qute.SectionBlock;
import io.quarkus.qute.SectionHelper;
import io.quarkus.qute.SectionHelperFactory;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionStage;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Qute's {@code for}, within the limits. Qute's own sets aside room for any number it is given, before the first step. */
record Loop(String alias, Expression iterable, @Nullable SectionBlock otherwise) implements SectionHelper {
    @Override
    public CompletionStage<ResultNode> resolve(SectionResolutionContext context) {
        return context.evaluate(iterable).thenCompose(value -> {
            List<?> items = items(value);
            if (items.isEmpty()) {
                return otherwise == null ? ResultNode.NOOP : context.execute(otherwise, context.resolutionContext());
            }
            Allowance allowance = Rendering.of(context.resolutionContext()).allowance;
            Output output = new Output(allowance);
            for (int i = 0; i < items.size(); i++) {
                allowance.checkTime();
                allowance
                        .resultOf(context.execute(
                                context.resolutionContext().createChild(step(items.get(i), i, items.size()), null)))
                        .process(output);
            }
            return CompletedStage.of(output);
        });
    }

    /** Nothing is an empty list, and a single value a list of one: a picker can give any of the three. */
    private static List<?> items(@Nullable Object value) {
        if (value instanceof Number count) {
            if (count.longValue() > Allowance.MAX_LOOP) {
                throw new TemplateFailure("A loop can count to at most " + Allowance.MAX_LOOP + ".");
            }
            return IntStream.rangeClosed(1, (int) Math.max(0, count.longValue()))
                    .boxed()
                    .toList();
        }
        if (value instanceof Map<?, ?> map) {
            return List.copyOf(map.entrySet());
        }
        return value instanceof List<?> list
                ? list
                : value == null || Results.isNotFound(value) ? List.of() : List.of(value);
    }

    private TemplateObject step(@Nullable Object item, int index, int size) {
        return (name, arguments) -> {
            if (name.equals(alias)) {
                return requireNonNullElse(item, "");
            }
            return switch (name.startsWith(alias + "_") ? name.substring(alias.length() + 1) : "") {
                case "index" -> index;
                case "count" -> index + 1;
                case "isFirst" -> index == 0;
                case "isLast" -> index == size - 1;
                case "hasNext" -> index < size - 1;
                case "odd", "isOdd" -> index % 2 == 0;
                case "even", "isEven" -> index % 2 == 1;
                case "indexParity" -> index % 2 == 0 ? "odd" : "even";
                default -> null;
            };
        };
    }

    /** Reads the section as Qute does. */
    static final class Factory implements SectionHelperFactory<Loop> {
        private final LoopSectionHelper.Factory syntax = new LoopSectionHelper.Factory();

        @Override
        public List<String> getDefaultAliases() {
            return syntax.getDefaultAliases();
        }

        @Override
        public ParametersInfo getParameters() {
            return syntax.getParameters();
        }

        @Override
        public List<String> getBlockLabels() {
            return syntax.getBlockLabels();
        }

        @Override
        public Scope initializeBlock(Scope outer, BlockInfo block) {
            return syntax.initializeBlock(outer, block);
        }

        @Override
        public Loop initialize(SectionInitContext context) {
            return new Loop(
                    context.getParameterOrDefault("alias", "it"),
                    context.getExpression("iterable"),
                    context.getBlock("else"));
        }
    }
}
