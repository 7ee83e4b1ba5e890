package antumbra.templates;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.Engine;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Expression;
import io.quarkus.qute.IfSectionHelper;
import io.quarkus.qute.IncludeSectionHelper;
import io.quarkus.qute.InsertSectionHelper;
import io.quarkus.qute.Results;
import io.quarkus.qute.SetSectionHelper;
import io.quarkus.qute.TemplateLocator;
import io.quarkus.qute.ValueResolver;
import io.quarkus.qute.ValueResolvers;
import io.quarkus.qute.WhenSectionHelper;
import io.quarkus.qute.trace.ResolveEvent;
import io.quarkus.qute.trace.TraceListener;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/** Qute without reflection, {@code eval}, or any namespace that leads to configuration or beans. */
final class Sandbox {
    private static final Set<String> OPERATORS =
            Set.of("?:", "or", ":", "?", "ifTruthy", "&&", "||", "==", "eq", "is", "orEmpty", "this");

    /** Qute gives a result mapper no context, so it is found here. */
    private static final ThreadLocal<Rendering> WRITING = new ThreadLocal<>();

    private Sandbox() {}

    static Engine engine(TemplateLocator locator) {
        Engine engine = Engine.builder()
                .addSectionHelpers(
                        new IfSectionHelper.Factory(),
                        new Loop.Factory(),
                        new SetSectionHelper.Factory(),
                        new WhenSectionHelper.Factory(),
                        new IncludeSectionHelper.Factory(),
                        new InsertSectionHelper.Factory())
                .addValueResolvers(
                        new Members(),
                        ValueResolvers.mapperResolver(),
                        ValueResolvers.mapEntryResolver(),
                        ValueResolvers.orResolver(),
                        ValueResolvers.orEmpty(),
                        ValueResolvers.trueResolver(),
                        ValueResolvers.logicalAndResolver(),
                        ValueResolvers.logicalOrResolver(),
                        ValueResolvers.equalsResolver(),
                        ValueResolvers.plusResolver(),
                        ValueResolvers.minusResolver(),
                        ValueResolvers.modResolver())
                .addResultMapper((value, expression) -> WRITING.get().html(value))
                .addLocator(locator)
                .strictRendering(false)
                .useAsyncTimeout(false)
                .enableTracing(true)
                .build();
        engine.getTraceManager().addTraceListener(new Meter());
        return engine;
    }

    static void within(Rendering rendering, Runnable work) {
        Rendering outer = WRITING.get();
        WRITING.set(rendering);
        try {
            work.run();
        } finally {
            WRITING.set(outer);
        }
    }

    /** Qute's own time limit only ends the wait: the template would go on running. */
    private static final class Meter implements TraceListener {
        @Override
        public void onBeforeResolve(ResolveEvent event) {
            Rendering.of(event.getContext()).allowance.enter();
        }

        @Override
        public void onAfterResolve(ResolveEvent event) {
            Rendering.of(event.getContext()).allowance.leave();
        }
    }

    private static final class Members implements ValueResolver {
        @Override
        public boolean appliesTo(EvalContext context) {
            Object base = context.getBase();
            return (base instanceof TemplateObject
                            || base instanceof Map
                            || base instanceof List
                            || base instanceof String
                            || base instanceof OffsetDateTime)
                    && !OPERATORS.contains(context.getName());
        }

        @Override
        public CompletionStage<Object> resolve(EvalContext context) {
            Rendering rendering = Rendering.of(context.resolutionContext());
            try {
                List<@Nullable Object> values = new ArrayList<>();
                for (Expression parameter : context.getParams()) {
                    Object value = rendering.allowance.resultOf(context.evaluate(parameter));
                    values.add(Results.isNotFound(value) ? null : value);
                }
                Object member = rendering.member(
                        context.getBase(), context.getName(), new Arguments(context.getName(), values));
                return member == null ? Results.notFound() : CompletedStage.of(member);
            } catch (RuntimeException | Error failure) {
                return CompletedStage.failure(rendering.allowance.fail(failure));
            }
        }
    }
}
