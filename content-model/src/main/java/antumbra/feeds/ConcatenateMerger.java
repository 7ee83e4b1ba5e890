package antumbra.feeds;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Calls every source, and joins their answers in order. One that fails is left out, unless all do. */
@API(status = API.Status.STABLE)
public final class ConcatenateMerger implements MergerFactory {
    public static final String TYPE = "feedConcatenate";

    private static final Map<Class<?>, Function<Stream<Object>, Object>> JOINS = Map.of(
            List.class, answers -> items(answers).toList(),
            Collection.class, answers -> items(answers).toList(),
            Iterable.class, answers -> items(answers).toList(),
            Set.class, answers -> items(answers).collect(Collectors.toCollection(LinkedHashSet::new)),
            String.class,
                    answers -> answers.map(String::valueOf)
                            .filter(text -> !text.isBlank())
                            .distinct()
                            .collect(Collectors.joining(", ")),
            Optional.class,
                    answers -> answers.flatMap(answer -> ((Optional<?>) answer).stream())
                            .findFirst());

    @Override
    public String strategy() {
        return "concatenate";
    }

    @Override
    public <S> @Nullable S merge(SettingsBlock block, Class<S> service, List<Source<S>> sources) {
        return block.is(TYPE) ? Call.proxy(service, call -> joined(call, sources)) : null;
    }

    private static <S> @Nullable Object joined(Call call, List<Source<S>> sources) {
        Function<Stream<Object>, Object> join = JOINS.get(call.method().getReturnType());
        if (join != null) {
            return join.apply(answers(call, sources).stream().filter(Objects::nonNull));
        }
        if (call.method().isDefault()) {
            return call.byDefault();
        }
        throw new FeedFailure(
                "The answers of " + call.method().getName()
                        + "() cannot be concatenated: they are not lists, sets, text or optionals. Add a MergerFactory for the service.");
    }

    /** It goes on past a source that is waiting, so that all of them wait at the same time. */
    private static <S> List<@Nullable Object> answers(Call call, List<Source<S>> sources) {
        List<@Nullable Object> answers = new ArrayList<>();
        List<FeedFailure> causes = new ArrayList<>();
        FeedPending waiting = null;
        for (Source<S> source : sources) {
            try {
                answers.add(call.on(source.service()));
            } catch (FeedFailure failure) {
                causes.add(failure);
            } catch (FeedPending pending) {
                waiting = pending;
            }
        }
        if (waiting != null) {
            throw waiting;
        }
        if (answers.isEmpty()) {
            throw FeedFailure.ofAll(causes);
        }
        return answers;
    }

    private static Stream<Object> items(Stream<Object> answers) {
        return answers.mapMulti((answer, each) -> ((Iterable<?>) answer).forEach(each));
    }
}
