package antumbra.tracing;

import antumbra.website.PreviewKey;
import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.context.Context;
import io.opentelemetry.sdk.trace.ReadWriteSpan;
import io.opentelemetry.sdk.trace.ReadableSpan;
import io.opentelemetry.sdk.trace.SpanProcessor;
import jakarta.inject.Singleton;

/** Keeps out of spans the addresses that open doors: preview links, and the code that ends a single sign-on. */
@Singleton
final class Redaction implements SpanProcessor {
    private static final String REDACTED = "REDACTED";
    private static final AttributeKey<String> PATH = AttributeKey.stringKey("url.path");
    private static final AttributeKey<String> QUERY = AttributeKey.stringKey("url.query");

    @Override
    public void onStart(Context parent, ReadWriteSpan span) {
        String path = span.getAttribute(PATH);
        if (path == null) {
            return;
        }
        if (path.contains(PreviewKey.Link.PATH)) {
            span.setAttribute(PATH, PreviewKey.Link.PATH + "/" + REDACTED);
        }
        if (path.startsWith("/auth/") && span.getAttribute(QUERY) != null) {
            span.setAttribute(QUERY, REDACTED);
        }
    }

    @Override
    public boolean isStartRequired() {
        return true;
    }

    @Override
    public void onEnd(ReadableSpan span) {}

    @Override
    public boolean isEndRequired() {
        return false;
    }
}
