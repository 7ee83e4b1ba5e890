package antumbra.templates;

import io.quarkus.qute.ResultNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Gathers a part of a page. What was counted for its own parts is counted as this instead, so nothing counts twice. A
 * long piece is passed on as it is, so sections around it do not copy it.
 */
final class Output extends ResultNode implements Consumer<String> {
    private final List<String> pieces = new ArrayList<>();
    private final StringBuilder rest = new StringBuilder();
    private final Allowance allowance;
    private long written;

    Output(Allowance allowance) {
        this.allowance = allowance;
        written = allowance.written();
    }

    @Override
    public void accept(String more) {
        written += more.length();
        allowance.setWritten(written);
        if (more.length() >= Allowance.LONG_TEXT) {
            flush();
            pieces.add(more);
        } else if (rest.append(more).length() >= Allowance.LONG_TEXT) {
            flush();
        }
    }

    private void flush() {
        if (!rest.isEmpty()) {
            pieces.add(rest.toString());
            rest.setLength(0);
        }
    }

    @Override
    public void process(Consumer<String> next) {
        flush();
        pieces.forEach(next);
    }

    @Override
    public String toString() {
        flush();
        return pieces.size() == 1 ? pieces.get(0) : String.join("", pieces);
    }
}
